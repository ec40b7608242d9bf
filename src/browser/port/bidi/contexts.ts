import { Interrupted } from '../../errors.js';
import type { Commands } from '../classic/commands.js';
import { ELEMENT_KEY, type ElementReference, type FramePath } from '../port.js';
import type { Calls } from './calls.js';
import type { Events } from './events.js';

export interface RemoteValue {
  type: string;
  value?: unknown;
  sharedId?: string;
}

export type Evaluation =
  { type: 'success'; result: RemoteValue } | { type: 'exception'; exceptionDetails: { text: string } };

export function sharedReference(element: ElementReference): { sharedId: string } {
  return { sharedId: element[ELEMENT_KEY] };
}

/** Knows BiDi's id for each document of the current window. */
export class Contexts {
  private readonly byFrame = new Map<string, string>();
  private subscription: unknown;

  constructor(
    private readonly commands: Commands,
    private readonly calls: Calls,
    private readonly events: Events,
  ) {
    events.on('browsingContext.contextDestroyed', ({ context }) => {
      for (const [frame, known] of this.byFrame) if (known === context) this.byFrame.delete(frame);
    });
  }

  /** It is undefined in a window where only classic commands can be relied on. */
  async of(frames: FramePath): Promise<string | undefined> {
    this.subscription ??= await this.events.subscribe();
    const { window, hasOpener } = await this.commands.whereIsActor();
    // Chromium answers neither scripts nor input in a document that took over the blank window of a popup.
    if ((hasOpener && this.commands.driver.isChromium) || this.calls.silentWindows.has(window)) return undefined;

    let context = window;
    for (const [depth, frame] of frames.entries()) {
      const inner = this.byFrame.get(frame[ELEMENT_KEY]) ?? (await this.inside(context, frame));
      if (inner === undefined)
        throw this.commands.errorForLost(frames.slice(0, depth + 1), new Interrupted('the frame went away'));
      this.byFrame.set(frame[ELEMENT_KEY], (context = inner));
    }
    return context;
  }

  /** Not every browser tells of the frames that go with their parent's document. */
  forgetFrames(): void {
    this.byFrame.clear();
  }

  private async inside(context: string, frame: ElementReference): Promise<string | undefined> {
    const params = {
      functionDeclaration: '(frame) => frame.contentWindow',
      arguments: [sharedReference(frame)],
      awaitPromise: false,
      target: { context },
    };
    try {
      const outcome = await this.calls.send<Evaluation>({ method: 'script.callFunction', params, context, waits: 0 });
      return outcome.type === 'success'
        ? (outcome.result.value as { context?: string } | undefined)?.context
        : undefined;
    } catch (error) {
      if ((error as Error).name === 'no such node') return undefined;
      throw error;
    }
  }
}
