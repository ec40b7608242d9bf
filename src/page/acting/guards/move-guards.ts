import type { Inquiry, Landing } from '../../../plan/input.js';
import type { Point } from '../../../plan/query.js';
import { isFrame, own, rectOf } from '../../dom.js';
import { holds } from '../../facts/region.js';
import { hasNativeDragFailed } from '../pointing/native-drag.js';
import type { Rule } from '../pointing/rules.js';
import { Guard, LANDED, MISSED, pathOf } from './guard.js';

// A move does no harm where it was not meant to go, so these guards only watch.

/** Sees that the pointer comes to the element. */
export class HoverGuard extends Guard {
  private hasSeenMove = false;

  constructor(
    element: Element,
    private readonly rule: Rule,
  ) {
    super(element, ['pointerover', 'pointermove']);
  }

  isThrough(): boolean {
    return this.landing === LANDED;
  }

  report(_: Inquiry, done: (landing: Landing) => void): void {
    const canTell = this.hasSeenMove && !isFrame(this.element) && own(this.element).isConnected;
    done(this.landing ?? (canTell ? MISSED : LANDED));
  }

  protected inspect(event: Event): void {
    this.hasSeenMove = true;
    if (this.rule(pathOf(event)) === true) this.landing = LANDED;
  }
}

/** Sees that a drag comes over the element. In a list that sorts, the element then makes room, and that is no miss. */
export class DropGuard extends Guard {
  private last: Point | undefined;
  private wasOver = false;
  private hasScrolled = false;

  constructor(element: Element) {
    super(element, ['pointermove', 'dragenter', 'dragover']);
    this.listen('scroll', () => (this.hasScrolled = true));
  }

  /** Only the end of the pointer's rest will tell. */
  isThrough(): boolean {
    return false;
  }

  report(_: Inquiry, done: (landing: Landing) => void): void {
    const { last, element } = this;
    if (hasNativeDragFailed() && !isFrame(element))
      return done({
        result: 'broken',
        because: 'what is dragged is draggable, but the driver started no HTML drag and drop',
      });
    // A frame keeps its events to itself, and the document in which a drag began may keep all.
    const isOver = !last || isFrame(element) || holds(rectOf(element), last);
    done(isOver || (this.wasOver && !this.hasScrolled) ? LANDED : MISSED);
  }

  protected inspect(event: Event): void {
    const { clientX: x, clientY: y } = event as MouseEvent;
    this.last = { x, y };
    this.wasOver ||= holds(rectOf(this.element), this.last);
  }
}
