import { after, afterFrame } from '../clock.js';

// Masks put the caret back on a timer of 0 to 10 ms.
const SHORT_TIMER_MS = 10;

// The page's timers may be fakes that never fire.
const PATIENCE_MS = 100;

function noop(): void {}

/** Browsers number timers and frame requests in order, so the gap between two numbers counts those that the page has set. */
function counters(): [timers: number, frames: number] {
  const [timer, frame] = [window.setTimeout(noop), window.requestAnimationFrame(noop)];
  window.clearTimeout(timer);
  window.cancelAnimationFrame(frame);
  return [timer, frame];
}

/** Notices when a page puts off a part of its answer to input until a timer or the next frame. */
export class PageWork {
  private last = counters();
  private hasTimers = false;
  private hasFrames = false;

  isPending(): boolean {
    const [lastTimers, lastFrames] = this.last;
    const [timers, frames] = (this.last = counters());
    this.hasTimers ||= timers > lastTimers + 1;
    this.hasFrames ||= frames > lastFrames + 1;
    return this.hasTimers || this.hasFrames;
  }

  /** What has been put off so far is of no interest. */
  forget(): void {
    this.last = counters();
    this.hasTimers = this.hasFrames = false;
  }

  /** Calls back once what was put off has run. */
  whenDone(callback: () => void): void {
    if (!this.isPending()) return callback();
    const finish = (): void => {
      this.forget();
      callback();
    };
    afterTimers(this.hasTimers ? SHORT_TIMER_MS : 0, this.hasFrames ? () => afterFrame(finish) : finish);
  }
}

/** Calls back after the page's own timers of up to `ms`. Only one of the same kind is sure to fire after them. */
export function afterTimers(ms: number, callback: () => void): void {
  const finish = (): void => {
    window.clearTimeout(timer);
    cancel();
    callback();
  };
  const timer = window.setTimeout(finish, ms);
  const cancel = after(PATIENCE_MS, finish);
}
