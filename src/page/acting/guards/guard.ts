import type { Inquiry, Landing } from '../../../plan/input.js';
import { now } from '../../clock.js';
import { isElement, own } from '../../dom.js';
import { poseOf, willEnd, type Pose } from '../../facts/motion.js';

const Observer = MutationObserver;
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

// If Node has gone, a guard must not keep a person from using the page.
const LIFETIME_MS = 30_000;

export const LANDED: Landing = { result: 'landed' };
export const MISSED: Landing = {
  result: 'missed',
  because: 'it moved, changed or was covered just before the input arrived',
};
export const UNSEEN: Landing = { result: 'missed', because: 'the input did not arrive in its document' };

/** Where an element was, and when. */
export interface Still {
  pose: Pose;
  since: number;
}

/**
 * The page can change between aiming and the arrival of the input. A guard sees the input first,
 * and if it is about to fall on something else, keeps all of it from the page, so that it is safe
 * to try again. It also keeps from the page what a driver sends a second time.
 */
export abstract class Guard {
  /** Called after each event that the guard has seen. */
  onInput: (() => void) | undefined;

  /** How long the element had kept still when the input came, if the guard was to check that. */
  stillFor: number | undefined;

  /** Whether any event has come since this was last unset. */
  hasSeenInput = false;

  /** Undefined until the input has shown where it goes. */
  protected landing: Landing | undefined;
  /** The page is to hear no more of the input, although that has landed. */
  protected isShut = false;

  private expiresAt = now() + LIFETIME_MS;
  private readonly undo: (() => void)[] = [];
  private still: (Still & { isDisturbed: boolean }) | undefined;

  constructor(
    protected readonly element: Element,
    types: string[],
  ) {
    for (const type of types) this.listen(type, (event) => this.see(event));
  }

  /** Whether the guard has seen all that it needs to of a gesture that has landed. */
  abstract isThrough(inquiry: Inquiry): boolean;

  /** Tells what became of a gesture that is over. */
  abstract report(inquiry: Inquiry, done: (landing: Landing) => void): void;

  /** Whether the page has had the gesture, as far as can be told just now. */
  hasArrived(): boolean {
    return this.landing === LANDED;
  }

  protected abstract inspect(event: Event): void;

  /** Has the guard refuse input if a script moves the element before that arrives. */
  expectStill({ pose, since }: Still): void {
    const still = { pose, since, isDisturbed: false };
    this.still = still;
    this.observe(() => (still.isDisturbed = true));
    this.listen('scroll', () => (still.isDisturbed = true));
  }

  retire(): void {
    for (const undo of this.undo.splice(0)) undo();
  }

  /** A change with no mutation or scrolling behind it is the element's own answer to the pointer, such as a `:hover` style. */
  protected hasMoved(element = this.element): boolean {
    if (!this.still) return false;
    this.stillFor ??= now() - this.still.since;
    if (!this.still.isDisturbed) return false;
    const { place, movers } = poseOf(element);
    return place !== this.still.pose.place || movers.some(willEnd);
  }

  protected listen(type: string, listener: (event: Event) => void): void {
    window.addEventListener(type, listener, { capture: true, passive: false });
    this.undo.push(() => window.removeEventListener(type, listener, true));
  }

  protected observe(callback: () => void, what: MutationObserverInit = EVERYTHING): void {
    const observer = new Observer(callback);
    for (const root of [document, own(this.element).getRootNode()]) observer.observe(root, what);
    this.undo.push(() => observer.disconnect());
  }

  /** Typing may go on for longer than a guard lives. */
  protected renew(): void {
    this.expiresAt = now() + LIFETIME_MS;
  }

  private see(event: Event): void {
    if (!event.isTrusted) return;
    this.hasSeenInput = true;
    if (event.timeStamp > this.expiresAt) return this.retire();
    const hasMissed = (): boolean => this.landing !== undefined && this.landing.result !== 'landed';
    if (!hasMissed()) this.inspect(event);
    if (hasMissed() || this.isShut) block(event);
    this.onInput?.();
  }
}

export function block(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The elements that an event passes, innermost first. */
export function pathOf(event: Event): Element[] {
  return (event.composedPath() as Node[]).filter(
    (node): node is Element => node !== (window as unknown) && isElement(node),
  );
}
