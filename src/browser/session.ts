import { match } from 'ts-pattern';
import type { Browser } from 'webdriverio';
import { StagecueError } from '../screenplay/messages/errors.js';
import { formatValue } from '../screenplay/messages/format-value.js';
import { Channel, Interrupted } from './engine/channel.js';
import { ConsoleLog } from './port/console-log.js';
import { classify, driverWords } from './port/driver-failure.js';
import { switchToFrame, untracked, withoutRetries, type ElementReference } from './port/driver.js';
import { BrowserError, UnexpectedDialogError } from './errors.js';
import { Turns } from './port/turns.js';

export const WINDOW_CLOSED = 'The window has been closed. Go to another with SwitchTo.window().';

/** A WebDriver session as Stagecue uses it: one command at a time, and errors in plain words. */
export class Session {
  readonly driver: Browser;
  readonly channel: Channel;
  readonly console: ConsoleLog;

  /** One pointer and one keyboard: an action has them from its aim to its end. */
  readonly hands = new Turns();

  /** The windows that the actor has been in, the current one last. */
  visitedWindows: string[] = [];

  /** The origins that the actor has opened, whose data a reset must clear. */
  readonly origins = new Set<string>();

  /** A URL has given the browser a login, which it remembers until it is closed. */
  hasLoggedIn = false;

  /** How many frames have been entered, and are yet to be left. */
  depth = 0;

  private readonly turns = new Turns();

  constructor(
    readonly browser: Browser,
    readonly awaitsLoad = false,
  ) {
    this.driver = withoutRetries(browser);
    this.channel = new Channel(this.driver);
    this.console = new ConsoleLog(this.driver);
  }

  /** Unless told to ignore dialogs, a driver dismisses an open one on almost any command. */
  get dismissesDialogs(): boolean {
    return (this.browser.capabilities as { unhandledPromptBehavior?: unknown }).unhandledPromptBehavior !== 'ignore';
  }

  /** Runs commands with no other's between them, and ends in the frame where it began. */
  run<T>(job: (driver: Browser) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.turns.take(async () => {
      signal?.throwIfAborted();
      try {
        return await job(this.driver);
      } catch (error) {
        throw await this.translate(error);
      } finally {
        await this.leaveFrames();
      }
    });
  }

  /** Enters a frame until the end of the current `run`. */
  async enterFrame(frame: ElementReference): Promise<void> {
    await switchToFrame(untracked(this.driver), frame);
    this.depth++;
    this.channel.visitingFrame = true;
  }

  async leaveFrame(): Promise<void> {
    await untracked(this.driver).switchToParentFrame();
    this.channel.visitingFrame = --this.depth > 0;
  }

  /** The text of the open dialog, if there is one. */
  async dialogText(): Promise<string | undefined> {
    try {
      return await this.driver.getAlertText();
    } catch (error) {
      if (classify(error) === 'no-dialog' || classify(error) === 'interrupted') return undefined;
      throw error;
    }
  }

  /** Removes Stagecue's listeners from a browser that lives on. */
  release(): void {
    this.channel.release();
    this.console.release();
  }

  /** Under a dialog the session cannot move, so it leaves at the end of the run that answers the dialog. */
  private async leaveFrames(): Promise<void> {
    try {
      if (this.depth > 0 && this.dismissesDialogs && (await this.dialogText()) !== undefined) return;
      while (this.depth > 0) await this.leaveFrame();
    } catch (error) {
      if (classify(error) === 'dialog') return;
    }
    this.depth = 0;
    this.channel.visitingFrame = false;
  }

  private async translate(error: unknown): Promise<unknown> {
    if (error instanceof StagecueError && !(error instanceof Interrupted)) return error;
    if (error instanceof Interrupted || classify(error) === 'dialog') {
      let text: string | undefined;
      try {
        text = await this.dialogText();
      } catch (cause) {
        return this.translate(cause);
      }
      if (text !== undefined) {
        const advice = 'Answer it with AcceptAlert(), DismissAlert() or RespondToThePrompt.with().';
        return new UnexpectedDialogError(`A dialog is open, and says ${formatValue(text)}. ${advice}`);
      }
      if (error instanceof Interrupted) return error;
    }
    const words = driverWords(error);
    return match(classify(error))
      .with(
        'dialog',
        () => new UnexpectedDialogError(`The driver dismissed a dialog that nobody had answered: ${words}`),
      )
      .with('window-closed', () => new BrowserError(WINDOW_CLOSED))
      .with('gone', () => new BrowserError(`The browser or its driver has gone away: ${words}`))
      .with('interrupted', () => new Interrupted(words))
      .with('no-dialog', 'other', () => new BrowserError(`The browser failed a command: ${words}`))
      .exhaustive();
  }
}
