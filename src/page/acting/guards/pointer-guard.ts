import type { Inquiry, Landing } from '../../../plan/input.js';
import { isFrame, own } from '../../dom.js';
import { reachOf } from '../../facts/hit-test.js';
import { Layout } from '../../facts/layout.js';
import { afterTimers } from '../page-work.js';
import { whyInactive } from '../pointing/controls.js';
import { block, Guard, LANDED, MISSED, pathOf, UNSEEN } from './guard.js';

const RELEASES = ['pointerup', 'mouseup'];
const RELEASES_IN = { click: 1, doubleClick: 2, rightClick: 1, grab: 0 };

export type Press = keyof typeof RELEASES_IN;

const MAY_NAVIGATE = 'a[href], area[href], form :is(button, [type=submit], [type=image]), [form]';

/** Guards a click, which needs its press and its release on the element, or a press alone. */
export class PointerGuard extends Guard {
  private readonly presses: Event[] = [];
  private pressed: Element | undefined;
  private pressChangedPage = false;
  private releases = 0;
  private mayNavigate = false;

  constructor(
    element: Element,
    private readonly press: Press,
    private readonly takes: (element: Element, path: Element[]) => boolean,
    private readonly findAgain: () => Element[],
  ) {
    super(element, ['pointerdown', 'mousedown', ...RELEASES, 'click', 'auxclick', 'dblclick', 'contextmenu']);
  }

  isThrough(): boolean {
    return this.landing === LANDED && this.releases >= RELEASES_IN[this.press];
  }

  report(_: Inquiry, done: (landing: Landing) => void): void {
    // A press can open a native menu that takes the release, and a frame keeps its events to itself.
    const landing = this.landing ?? (this.pressed || isFrame(this.element) ? LANDED : UNSEEN);
    // A navigation starts in a task of its own, and the next step is to find it started.
    if (this.mayNavigate) afterTimers(0, () => done(landing));
    else done(landing);
  }

  override hasArrived(): boolean {
    return super.hasArrived() || this.pressWasAnswered();
  }

  protected inspect(event: Event): void {
    if (this.landing) this.afterLanding(event);
    else if (this.pressed) this.afterPress(event, this.pressed);
    else this.beforePress(event);
    if (event.type === 'pointerup') this.releases++;
  }

  private beforePress(event: Event): void {
    const element = this.reachedBy(event);
    this.mayNavigate = pathOf(event).some((each) => own(each).matches(MAY_NAVIGATE));
    if (!element || this.hasMoved(element)) this.landing = MISSED;
    // The browser dropped the press, or the page kept it to itself. Only a click will tell which.
    else if (RELEASES.includes(event.type)) return;
    else if (this.press === 'grab' || this.press === 'rightClick' || !event.type.endsWith('down'))
      this.landing = LANDED;
    else {
      this.pressed = pathOf(event)[0];
      this.presses.push(event);
      // An observer is called between an event's listeners, so it can tell their changes from a timer's.
      this.observe(() => (this.pressChangedPage ||= this.presses.some((press) => press.eventPhase !== press.NONE)));
    }
  }

  private afterPress(event: Event, pressed: Element): void {
    if (event.type === 'mousedown') return void this.presses.push(event);
    const path = pathOf(event);
    // A page that captures the pointer on the press gets the release too, on the element of its choice.
    const isCaptured = 'pointerId' in event && !!path[0] && own(path[0]).hasPointerCapture(event.pointerId as number);
    const willClick = own(pressed).isConnected && (isCaptured || !!this.reachedBy(event));
    this.landing = willClick || !RELEASES.includes(event.type) || this.pressWasAnswered() ? LANDED : MISSED;
  }

  private afterLanding(event: Event): void {
    if (event.type === 'pointerdown' && this.isThrough()) this.isShut = true;
    // WebKit makes a double click of a second try.
    if (event.type === 'dblclick' && this.press === 'click') block(event);
  }

  /** A page that answers the press, say with a menu over the element, has had its click. One that only shifts the element has not. */
  private pressWasAnswered(): boolean {
    if (this.presses.some((press) => press.defaultPrevented)) return true;
    if (!this.pressChangedPage || !this.pressed) return false;
    return (
      !own(this.pressed).isConnected ||
      !!whyInactive(this.element) ||
      'obstacle' in reachOf(this.pressed, new Layout(false))
    );
  }

  /** The element, or the one that has been rendered in its place, if the event is for it. */
  private reachedBy(event: Event): Element | undefined {
    const path = pathOf(event);
    if (this.takes(this.element, path)) return this.element;
    const [again, another] = this.findAgain();
    return again && !another && this.takes(again, path) ? again : undefined;
  }
}
