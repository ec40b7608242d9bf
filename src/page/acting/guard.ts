import type { Landing } from '../../plan/protocol.js';
import { now } from '../clock.js';
import { isElement, isInside, own } from '../dom.js';
import { disabledControlOf } from '../facts/form-state.js';
import { standsFor } from '../facts/hit-test.js';

const Observer = MutationObserver;

const PRESSES = ['pointerdown', 'mousedown'];
const RELEASES = ['pointerup', 'mouseup'];
const EVENTS = {
  pointer: [...PRESSES, ...RELEASES, 'click', 'auxclick', 'dblclick', 'contextmenu'],
  keys: ['keydown', 'keypress', 'beforeinput', 'keyup'],
};

// If Node has gone, a guard must not keep a person from using the page.
const LIFETIME_MS = 30_000;

/** `click` is a press and a release on the element. For `press` and `keys`, the first event decides. */
export type Gesture = 'click' | 'press' | 'keys';

/**
 * The page can change between aiming and the arrival of the input. A guard sees the input first,
 * and if it is about to fall on something else, keeps all of it from the page, so that it is safe
 * to try again.
 */
export class Guard {
  state: 'waiting' | 'pressed' | Landing = 'waiting';

  private readonly types: string[];
  private readonly expiresAt = now() + LIFETIME_MS;
  private readonly presses: Event[] = [];
  private pressed: Node | undefined;
  private pressChangedPage = false;
  // An observer is called between an event's listeners, so it can tell their changes from a timer's.
  private readonly observer = new Observer(() => {
    this.pressChangedPage ||= this.presses.some((press) => press.eventPhase !== press.NONE);
  });

  constructor(
    private readonly element: Element,
    private readonly gesture: Gesture,
    private readonly findAgain: () => Element[],
  ) {
    this.types = EVENTS[gesture === 'keys' ? 'keys' : 'pointer'];
    for (const type of this.types) window.addEventListener(type, this, true);
  }

  retire(): void {
    for (const type of this.types) window.removeEventListener(type, this, true);
    this.observer.disconnect();
  }

  /** A page that answered the press, say with a menu over the element, has had its click. */
  hadEffect(): boolean {
    return this.pressChangedPage || this.presses.some((press) => press.defaultPrevented);
  }

  handleEvent(event: Event): void {
    if (!event.isTrusted) return;
    if (now() > this.expiresAt) return this.retire();

    if (this.state === 'waiting') this.begin(event);
    else if (this.state === 'pressed') this.proceed(event);

    if (this.state === 'landed') this.retire();
    if (this.state === 'missed') {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }

  private begin(event: Event): void {
    // A release without its press means that the browser dropped the press, as it does just after a load.
    if (RELEASES.includes(event.type) || !this.reaches(event)) this.state = 'missed';
    else if (this.gesture !== 'click') this.state = 'landed';
    else {
      this.state = 'pressed';
      this.pressed = event.composedPath()[0] as Node;
      this.presses.push(event);
      for (const root of [document, own(this.pressed).getRootNode()]) {
        this.observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      }
    }
  }

  private proceed(event: Event): void {
    if (event.type === 'mousedown') {
      this.presses.push(event);
      return;
    }
    const willClick = !!this.pressed && own(this.pressed).isConnected && this.reaches(event);
    this.state = this.hadEffect() || willClick || !RELEASES.includes(event.type) ? 'landed' : 'missed';
  }

  private reaches(event: Event): boolean {
    const path = (event.composedPath() as Node[]).filter((node) => node !== (window as unknown) && isElement(node));
    const isOnPath = (element: Element): boolean =>
      !disabledControlOf(element) &&
      (path.some((node) => standsFor(node as Element, element)) ||
        // Keys go to the editing host, which may be around the element.
        (this.gesture === 'keys' &&
          !!(path[0] as Partial<HTMLElement> | undefined)?.isContentEditable &&
          isInside(element, path[0] as Element)));
    if (isOnPath(this.element)) return true;
    // A new field has not had its content selected, so keys wait for another aim.
    const again = this.gesture === 'keys' ? [] : this.findAgain();
    return again.length === 1 && isOnPath(again[0] as Element);
  }
}
