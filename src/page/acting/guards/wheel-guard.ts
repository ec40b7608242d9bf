import type { Inquiry, Landing } from '../../../plan/input.js';
import { afterFrame, now } from '../../clock.js';
import { doc, isFrame, own } from '../../dom.js';
import { PageWork } from '../page-work.js';
import { Guard, LANDED, MISSED, pathOf, UNSEEN } from './guard.js';

const QUIET_FRAMES = 3;

// A virtual list may draw its rows only once the scrolling has stopped for a while.
const LATE_ROWS_MS = 250;
const LONGEST_SCROLL_MS = 2000;

/** Guards a turn of the wheel, and reports once the scrolling is over and the page has drawn what it brought. */
export class WheelGuard extends Guard {
  private readonly work = new PageWork();
  private hasNewContent = false;

  constructor(
    element: Element,
    private readonly path: Element[],
  ) {
    super(element, ['wheel']);
  }

  isThrough(): boolean {
    return this.landing === LANDED;
  }

  report(_: Inquiry, done: (landing: Landing) => void): void {
    if (this.landing === MISSED) return done(MISSED);
    const startedAt = now();
    let [offsets, quietFrames] = ['', 0];
    const look = (): void => {
      const before = offsets;
      offsets = [...this.path, doc.scrollingElement]
        .map((each) => each && [own(each).scrollLeft, own(each).scrollTop])
        .join();
      quietFrames = offsets === before ? quietFrames + 1 : 0;
      const awaitsRows = !this.hasNewContent && this.work.isPending() && now() - startedAt < LATE_ROWS_MS;
      if ((quietFrames < QUIET_FRAMES || awaitsRows) && now() - startedAt < LONGEST_SCROLL_MS) afterFrame(look);
      else done(this.landing ?? (this.path.some(isFrame) ? LANDED : UNSEEN));
    };
    look();
  }

  protected inspect(event: Event): void {
    if (this.landing) return;
    this.landing = pathOf(event).includes(this.element) || this.element === doc.body ? LANDED : MISSED;
    this.observe(() => (this.hasNewContent = true), { subtree: true, childList: true, characterData: true });
  }
}
