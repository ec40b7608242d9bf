import type { Landing } from '../../plan/protocol.js';
import { now } from '../clock.js';
import { isElement } from '../dom.js';

// If Node has gone, a guard must not keep a person from using the page.
const LIFETIME_MS = 30_000;

export const LANDED: Landing = { result: 'landed' };
export const MISSED: Landing = {
  result: 'missed',
  because: 'it moved, changed or was covered just before the input arrived',
};

/**
 * The page can change between aiming and the arrival of the input. A guard sees the input first,
 * and if it is about to fall on something else, keeps all of it from the page, so that it is safe
 * to try again.
 */
export abstract class Guard {
  /** Undefined until the input has shown where it goes. */
  landing: Landing | undefined;

  private readonly expiresAt = now() + LIFETIME_MS;

  constructor(private readonly types: string[]) {
    for (const type of types) window.addEventListener(type, this, true);
  }

  /** What to make of it if no event has decided. */
  abstract undecided(): Landing;

  /** Whether the page has had the input, as far as can be told just now. */
  abstract hasArrived(): boolean;

  protected abstract inspect(event: Event): void;

  retire(): void {
    for (const type of this.types) window.removeEventListener(type, this, true);
  }

  handleEvent(event: Event): void {
    if (!event.isTrusted) return;
    if (now() > this.expiresAt) return this.retire();
    if (!this.isBlocking()) this.inspect(event);
    if (this.isBlocking()) block(event);
  }

  private isBlocking(): boolean {
    return this.landing !== undefined && this.landing.result !== 'landed';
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
