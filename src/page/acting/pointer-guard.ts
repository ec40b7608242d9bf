import type { Landing } from '../../plan/protocol.js';
import { own } from '../dom.js';
import { disabledControlOf } from '../facts/form-state.js';
import { leadsTo, reachOf } from '../facts/hit-test.js';
import { Layout } from '../facts/layout.js';
import { block, Guard, LANDED, MISSED, pathOf } from './guard.js';

const Observer = MutationObserver;

const RELEASES = ['pointerup', 'mouseup'];

/** Guards a click, which needs its press and its release on the element, or a press alone. */
export class PointerGuard extends Guard {
  private readonly presses: Event[] = [];
  private pressed: Element | undefined;
  private pressChangedPage = false;
  // An observer is called between an event's listeners, so it can tell their changes from a timer's.
  private readonly observer = new Observer(() => {
    this.pressChangedPage ||= this.presses.some((press) => press.eventPhase !== press.NONE);
  });

  constructor(
    private readonly element: Element,
    private readonly gesture: 'click' | 'doubleClick' | 'press',
    private readonly findAgain: () => Element[],
  ) {
    super(['pointerdown', 'mousedown', ...RELEASES, 'click', 'auxclick', 'dblclick', 'contextmenu']);
  }

  undecided(): Landing {
    // A press can open a native menu that takes the release, and a frame keeps its events to itself.
    if (this.pressed || /^(iframe|frame|embed|object)$/.test(own(this.element).localName)) return LANDED;
    return { result: 'unseen', because: 'the input did not arrive in its document' };
  }

  hasArrived(): boolean {
    return this.landing === LANDED || this.pressWasAnswered();
  }

  override retire(): void {
    super.retire();
    this.observer.disconnect();
  }

  protected inspect(event: Event): void {
    if (this.landing) {
      // WebKit makes a double click of a second try.
      if (event.type === 'dblclick' && this.gesture === 'click') block(event);
    } else if (this.pressed) this.afterPress(event, this.pressed);
    else this.beforePress(event);
  }

  private beforePress(event: Event): void {
    if (!this.reaches(event)) this.landing = MISSED;
    // The browser dropped the press, or the page kept it to itself. Only a click will tell which.
    else if (RELEASES.includes(event.type)) return;
    else if (this.gesture === 'press' || !event.type.endsWith('down')) this.landing = LANDED;
    else {
      this.pressed = pathOf(event)[0];
      this.presses.push(event);
      for (const root of [document, own(this.element).getRootNode()]) {
        this.observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      }
    }
  }

  private afterPress(event: Event, pressed: Element): void {
    if (event.type === 'mousedown') return void this.presses.push(event);
    const willClick = own(pressed).isConnected && this.reaches(event);
    this.landing = willClick || !RELEASES.includes(event.type) || this.pressWasAnswered() ? LANDED : MISSED;
  }

  /** A page that answers the press, say with a menu over the element, has had its click. One that only shifts the element has not. */
  private pressWasAnswered(): boolean {
    if (this.presses.some((press) => press.defaultPrevented)) return true;
    if (!this.pressChangedPage || !this.pressed) return false;
    return (
      !own(this.pressed).isConnected ||
      !!disabledControlOf(this.element) ||
      'obstacle' in reachOf(this.element, new Layout(false))
    );
  }

  private reaches(event: Event): boolean {
    const path = pathOf(event);
    const takes = (element: Element): boolean => !disabledControlOf(element) && leadsTo(path, element);
    if (takes(this.element)) return true;
    const again = this.findAgain();
    return again.length === 1 && again.every(takes);
  }
}
