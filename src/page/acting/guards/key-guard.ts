import type { Inquiry, Landing } from '../../../plan/input.js';
import { afterTimers } from '../page-work.js';
import { hasFocus } from '../typing/focus.js';
import { Guard, LANDED, MISSED } from './guard.js';

export function isModifier({ key }: KeyboardEvent): boolean {
  return /^(Shift|Control|Alt|Meta)$/.test(key);
}

/** Guards keys. The first must find the element as it was aimed at, and no more may come than were sent. */
export class KeyGuard extends Guard {
  /** How many keys, other than modifiers, the page has had. */
  protected delivered = 0;
  /** How many have gone down and up since the last report, whether the page had them or not. */
  protected downs = 0;
  private ups = 0;
  private held = 0;
  private mayNavigate = false;

  /** With `anywhere`, the keys are for whatever has the focus when they come. */
  constructor(
    element: Element,
    private readonly keys: number,
    private readonly anywhere = false,
  ) {
    super(element, ['keydown', 'keypress', 'beforeinput', 'keyup']);
  }

  isThrough({ keys }: Inquiry): boolean {
    return (keys === 0 || this.landing === LANDED) && this.ups >= keys && this.held <= 0;
  }

  /** Keys that were not seen may have gone into a frame, where no guard is. */
  report(_: Inquiry, done: (landing: Landing) => void): void {
    const finish = (): void => {
      this.downs = this.ups = this.held = 0;
      this.renew();
      done(this.landing ?? LANDED);
    };
    // A navigation starts in a task of its own, and the next step is to find it started.
    if (this.mayNavigate) afterTimers(0, finish);
    else finish();
    this.mayNavigate = false;
  }

  override hasArrived(): boolean {
    return this.downs > 0 && this.landing !== MISSED;
  }

  protected inspect(event: Event): void {
    this.landing ??= this.anywhere || this.isAsAimed() ? LANDED : MISSED;
    const key = event as KeyboardEvent;
    if (event.type === 'keyup') {
      this.held--;
      if (!isModifier(key)) this.ups++;
    } else if (event.type === 'keydown') {
      this.held++;
      if (isModifier(key) || this.landing !== LANDED) return;
      this.isShut ||= this.delivered >= this.keys || !this.admits(key);
      this.downs++;
      if (!this.isShut) this.delivered++;
      this.mayNavigate ||= key.key === 'Enter' || key.key === ' ';
    }
  }

  protected isAsAimed(): boolean {
    return hasFocus(this.element) && !this.hasMoved();
  }

  /** Whether the page may have this key. If not, it gets none of the gesture's later keys either. */
  protected admits(event: KeyboardEvent): boolean {
    return event.isTrusted;
  }
}
