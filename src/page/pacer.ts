import { after, now, type Cancel } from './clock.js';

const Observer = MutationObserver;
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

// Stylesheets, animations and properties set by script change a page without a mutation.
const QUIET_INTERVAL_MS = 35;

// Looks may take this share of the main thread, after a burst that lets a quick run of changes be seen one by one.
const SHARE = 0.125;
const BURST_MS = 25;

/** Decides when a watch looks again: at once after a change, unless looking has cost the page too much of late. */
export class Pacer {
  private readonly observer = new Observer(() => this.changed());
  private cancelTimer: Cancel | undefined;
  private dueAt = Infinity;
  private armed = false;
  private missedChange = false;
  /** The time by which the looks so far will have been paid for. */
  private paidUpAt = 0;
  private lastCost = 0;

  constructor(private readonly lookAgain: () => void) {}

  /** One slow look says little: the code was cold, or the process was paused. So the cheaper of the last two counts. */
  charge(ms: number): void {
    this.paidUpAt = Math.max(this.paidUpAt, now() - ms) + Math.min(ms, this.lastCost) / SHARE;
    this.lastCost = ms;
  }

  /** Waits for the next reason to look. */
  arm(shadowRoots: ShadowRoot[]): void {
    for (const root of [document, ...shadowRoots]) this.observer.observe(root, EVERYTHING);
    this.armed = true;
    this.schedule(Math.max(this.missedChange ? 0 : QUIET_INTERVAL_MS, this.rest()));
  }

  disarm(): void {
    this.armed = this.missedChange = false;
    this.dueAt = Infinity;
    this.cancelTimer?.();
  }

  stop(): void {
    this.disarm();
    this.observer.disconnect();
  }

  private rest(): number {
    return this.paidUpAt - now() - BURST_MS / SHARE;
  }

  private changed(): void {
    const rest = this.rest();
    if (!this.armed) this.missedChange = true;
    else if (rest <= 0) this.lookAgain();
    else this.schedule(rest);
  }

  private schedule(ms: number): void {
    if (now() + ms >= this.dueAt) return;
    this.cancelTimer?.();
    this.dueAt = now() + ms;
    this.cancelTimer = after(ms, this.lookAgain);
  }
}
