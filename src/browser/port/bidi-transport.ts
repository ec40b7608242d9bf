import type { Browser } from 'webdriverio';
import { classify } from './driver-failure.js';
import { ELEMENT_KEY, withoutHoldingProcess, type ElementReference } from './driver.js';
import type { ScriptResult, Transport } from './transport.js';

// A call to a browser that has died, or a window that has closed, may get no answer at all. So a long one is checked on.
const PULSE_MS = 500;

const LEAVES_FOR_TOP = /^(navigateTo|back|forward|refresh)$/;
const LEAVES_FOR_ELSEWHERE = /^(switchToFrame|switchToParentFrame|switchToWindow|closeWindow)$/;

interface Place {
  context: string;
  isTop: boolean;
  hasOpener: boolean;
}

type RemoteValue = { type: string; value?: unknown; sharedId?: string };

/**
 * Runs scripts over BiDi, which takes half the time. The classic session still says which document
 * is the current one, and still reports dialogs, under which a BiDi call would hang.
 */
export class BidiTransport implements Transport {
  /** How often the current window has been closed. WebdriverIO hides that by switching to another. */
  closings = 0;

  private current: Place | undefined;
  private mayHaveDialog = false;
  private interrupt: (() => void) | undefined;

  private readonly listeners = {
    command: ({ command }: { command: string }): void => {
      if (LEAVES_FOR_ELSEWHERE.test(command) || (LEAVES_FOR_TOP.test(command) && !this.current?.isTop))
        this.current = undefined;
    },
    // While this event has a listener, WebdriverIO leaves dialogs open.
    dialog: (): void => {
      this.mayHaveDialog = true;
      this.interrupt?.();
    },
    'browsingContext.contextDestroyed': ({ context }: { context: string }): void => {
      if (context !== this.current?.context) return;
      if (this.current.isTop) this.closings++;
      this.current = undefined;
      this.interrupt?.();
    },
  };

  constructor(
    private readonly driver: Browser,
    private readonly classic: Transport,
  ) {
    for (const [event, listener] of Object.entries(this.listeners))
      driver.on(event as 'command', listener as () => void);
  }

  release(): void {
    for (const [event, listener] of Object.entries(this.listeners))
      this.driver.off(event as 'command', listener as () => void);
  }

  async run(body: string, element: ElementReference | undefined): Promise<ScriptResult> {
    if (this.mayHaveDialog) {
      await this.classic.run('done(0)', undefined);
      this.mayHaveDialog = false;
    }
    const current = (this.current ??= await this.locate());
    if (!current) return null;
    // Chromium never answers a BiDi call to a document that took over a blank window, as that of a popup or frame may.
    if (!current.isTop || current.hasOpener || element) return this.classic.run(body, element);
    try {
      return await this.supervised(withoutHoldingProcess(() => this.call(current.context, body)));
    } catch (error) {
      if (/no such frame/.test(String(error))) this.current = undefined;
      throw error;
    }
  }

  private async locate(): Promise<Place | undefined> {
    const script = 'return [window, window.top === window, !!window.opener]';
    const found = (await this.driver.executeScript(script, [])) as [object, boolean, boolean] | null;
    return found ? { context: Object.values(found[0])[0] as string, isTop: found[1], hasOpener: found[2] } : undefined;
  }

  private async call(context: string, body: string): Promise<ScriptResult> {
    // An async function takes up a thenable with the browser's own promise, whatever the page did to `Promise`.
    const expression = `(async function(element){return{then(done){${body}}}})()`;
    const outcome = await this.driver.scriptEvaluate({ expression, awaitPromise: true, target: { context } });
    if (outcome.type === 'exception') throw new Error(`javascript error: ${outcome.exceptionDetails.text}`);
    const { type, value } = outcome.result as RemoteValue;
    if (type !== 'object') return (value ?? null) as ScriptResult;
    const { json, handle } = Object.fromEntries(value as [string, RemoteValue][]);
    return { json: json?.value as string, handle: { [ELEMENT_KEY]: handle?.sharedId as string } };
  }

  private supervised(call: Promise<ScriptResult>): Promise<ScriptResult> {
    let pulse: NodeJS.Timeout | undefined;
    return new Promise<ScriptResult>((resolve, reject) => {
      this.interrupt = () => resolve(null);
      if (this.mayHaveDialog) resolve(null);
      pulse = setInterval(() => {
        this.driver
          .getWindowHandle()
          .catch((error: unknown) => ['gone', 'window-closed'].includes(classify(error)) && reject(error as Error));
      }, PULSE_MS);
      call.then(resolve, reject);
    }).finally(() => clearInterval(pulse));
  }
}
