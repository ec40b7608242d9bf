import type { Browser } from 'webdriverio';
import type { ElementReference } from './driver.js';

/** What a script handed to `done`. It is null when a dialog cut the script short. */
export type ScriptResult = null | number | string | { json: string; handle: ElementReference };

/** A way to run a script in the session's current document. */
export interface Transport {
  run(body: string, element: ElementReference | undefined): Promise<ScriptResult>;
}

export class ClassicTransport implements Transport {
  constructor(private readonly driver: Browser) {}

  run(body: string, element: ElementReference | undefined): Promise<ScriptResult> {
    const script = `var element=arguments[0],done=arguments[1];${body}`;
    return this.driver.executeAsyncScript(script, [element ?? null]) as Promise<ScriptResult>;
  }
}
