import type { Landing } from '../../plan/protocol.js';
import { doc, own } from '../dom.js';
import { valueOf } from '../facts/form-state.js';
import { hasFocus } from './fields.js';
import { Guard, LANDED, MISSED, pathOf } from './guard.js';

/** Guards keys. The first must find the element as it was aimed at, and no later character may fall on nothing. */
export class KeyGuard extends Guard {
  private readonly content: string;
  private typed = 0;

  constructor(
    private readonly element: Element,
    private readonly isText: boolean,
  ) {
    super(['keydown', 'keypress', 'beforeinput', 'keyup']);
    this.content = contentOf(element);
  }

  /** The keys may have gone into a frame, where no guard sees them. */
  undecided(): Landing {
    return LANDED;
  }

  hasArrived(): boolean {
    return this.landing !== undefined && this.landing !== MISSED;
  }

  protected inspect(event: Event): void {
    // A field that has rewritten its content has also lost the selection that the text was to replace.
    this.landing ??=
      hasFocus(this.element) && (!this.isText || contentOf(this.element) === this.content) ? LANDED : MISSED;
    if (!this.isText || event.type !== 'keydown' || this.landing !== LANDED) return;

    // The focus may well move on to another field, as between the boxes of a one-time code.
    const isCharacter = !/^\w{2,}$/.test((event as KeyboardEvent).key);
    if (!isCharacter) return;
    if (pathOf(event)[0] !== doc.body || doc.body.isContentEditable) this.typed++;
    else this.landing = { result: 'broken', because: `it lost the focus after ${this.typed} of the characters` };
  }
}

function contentOf(element: Element): string {
  return valueOf(element) ?? own(element).textContent;
}
