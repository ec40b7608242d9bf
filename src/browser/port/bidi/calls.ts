import type { Browser } from 'webdriverio';
import { Interrupted, WindowClosed } from '../../errors.js';
import type { Commands } from '../classic/commands.js';
import { endsAllCalls, PULSE_MS, SLOWED_TIMERS_MS } from '../overdue.js';
import type { Dialogs } from '../port.js';
import { BidiSocket } from '../webdriverio/bidi-socket.js';
import type { Evaluation } from './contexts.js';
import type { Events } from './events.js';

// An answer that a document gave as it unloaded may arrive after the news of its end.
const LAST_WORDS_MS = 50;

export interface Call {
  method: string;
  params: object;
  /** The parameters as a log may show them. */
  shown?: object;
  context: string;
  /** For a script: how long it may wait on purpose, in ms. Input has none, and is never given up for lost. */
  waits?: number;
}

interface Pending extends Call {
  fail: (error: Error) => void;
}

/**
 * Sends BiDi commands, and ends the wait for those that will never be answered: under a dialog, in a
 * document, window or browser that has gone, or for no reason that the browser gives.
 */
export class Calls {
  /**
   * The windows in which Chromium has lost a call, and would lose the next until they show a new page.
   * Firefox loses only a call that meets a navigation.
   */
  readonly silentWindows = new Set<string>();

  private readonly pending = new Set<Pending>();
  private readonly contextsByRealm = new Map<string, string>();
  private mayHaveDialog = false;

  constructor(
    private readonly browser: Browser,
    private readonly commands: Commands,
    private readonly dialogs: Dialogs,
    events: Events,
  ) {
    events.on('script.realmCreated', ({ realm, context, sandbox }) => {
      if (context === undefined || sandbox !== undefined) return;
      this.contextsByRealm.set(realm, context);
      this.silentWindows.delete(context);
    });
    events.on('script.realmDestroyed', ({ realm }) => this.onRealmDestroyed(realm));
    events.on('browsingContext.contextDestroyed', ({ context }) => this.onContextDestroyed(context));
    events.on('browsingContext.userPromptOpened', ({ type, handler }) => {
      if (type === 'beforeunload' && handler !== 'ignore') return;
      this.mayHaveDialog = true;
      if (this.pending.size > 0) this.isUnderDialog().catch(() => {});
    });
  }

  async send<Result>(call: Call): Promise<Result> {
    if (this.mayHaveDialog && (await this.isUnderDialog()))
      throw Object.assign(new Error('a dialog is open'), { name: 'unexpected alert open' });
    const { answer, forget } = BidiSocket.of(this.browser).send<Result>(call.method, call.params, call.shown);
    const pending = call as Pending;
    let pulse: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.pending.add(Object.assign(pending, { fail: reject }));
        pulse = setInterval(this.pulseOf(pending), PULSE_MS);
        answer.then(resolve, reject);
      });
    } finally {
      clearInterval(pulse);
      this.pending.delete(pending);
      forget();
    }
  }

  /** The event may be of another window's dialog, or of one that is closed again. */
  private async isUnderDialog(): Promise<boolean> {
    this.mayHaveDialog = false;
    if ((await this.dialogs.text()) === undefined) return false;
    this.mayHaveDialog = true;
    for (const call of this.pending) call.fail(new Interrupted('a dialog opened'));
    return true;
  }

  /** Checks on a call that takes long. A script is lost if it is overdue, and one that was sent after it has been answered. */
  private pulseOf(call: Pending): () => void {
    const dueAt = performance.now() + (call.waits ?? Infinity);
    let isChecking = false;
    let wasOvertaken = false;
    const check = async (): Promise<void> => {
      const window = await this.commands.driver.getWindowHandle();
      if (performance.now() < dueAt + PULSE_MS || !this.pending.has(call) || (await this.isUnderDialog())) return;
      if (wasOvertaken && this.pending.has(call)) {
        if (this.browser.isChromium) this.silentWindows.add(window);
        call.fail(new Interrupted('a script was never answered'));
      }
      const isHidden = await this.isHidden(call.context);
      wasOvertaken = !isHidden || performance.now() > dueAt + SLOWED_TIMERS_MS;
    };
    return () => {
      if (isChecking) return;
      isChecking = true;
      check()
        .catch((error: unknown) => endsAllCalls(error) && call.fail(error as Error))
        .finally(() => (isChecking = false));
    };
  }

  /** This is the later script. It names its realm, since Chromium answers such a one even where it answers no other. */
  private async isHidden(context: string): Promise<boolean> {
    const socket = BidiSocket.of(this.browser);
    const params = { context, type: 'window' };
    const { realms } = await socket.send<{ realms: { realm: string }[] }>('script.getRealms', params).answer;
    const script = { expression: 'document.hidden', awaitPromise: false, target: { realm: realms[0]?.realm } };
    const outcome = await socket.send<Evaluation>('script.evaluate', script).answer;
    return outcome.type === 'success' && outcome.result.value === true;
  }

  /** Firefox leaves the scripts of a document that has gone unanswered. */
  private onRealmDestroyed(realm: string): void {
    const context = this.contextsByRealm.get(realm);
    this.contextsByRealm.delete(realm);
    for (const call of this.pending) {
      if (call.context === context && call.waits !== undefined)
        setTimeout(() => call.fail(new Interrupted('the document was unloaded')), LAST_WORDS_MS).unref();
    }
  }

  private onContextDestroyed(context: string): void {
    const { place } = this.commands;
    const isWindow = place?.window === context;
    if (isWindow) place.isClosed = true;
    for (const call of this.pending) {
      if (isWindow) call.fail(new WindowClosed());
      else if (call.context === context) call.fail(new Interrupted('the frame went away'));
    }
  }
}
