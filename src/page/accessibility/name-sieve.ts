import type { MatcherPlan } from '../../plan/matcher.js';
import { attributeOf, isElement, isText, own } from '../dom.js';
import { labelledBy, unlessBlank } from './authored.js';
import type { Relations } from './relations.js';
import { isNamedByContent } from './role-traits.js';
import { roleOf } from './role.js';

// Unless ARIA says otherwise, what these hold is what they add to a name.
const PLAIN = /^(a|b|button|div|em|h[1-6]|i|label|li|p|small|span|strong|summary|t[dhr])$/;
const HAS_ARIA = '[role], [aria-label], [aria-labelledby], [aria-hidden], [inert]';
const VISIBLE = { visibilityProperty: true };
const DEEPEST = 5;
const BEYOND_ASCII = /[\u0080-\uffff]/;

/**
 * A cheap test that spares most elements the cost of their name, which is mostly that of asking for
 * their `::before` and `::after`. Those could add anything, so it goes the other way about: a text
 * that is sure to be in the element's name must be in the name sought.
 */
export class NameSieve {
  private constructor(
    private readonly letters: string,
    private readonly relations: Relations,
  ) {}

  /** There is one only for a matcher that gives the whole name. */
  static for(matcher: MatcherPlan, relations: Relations): NameSieve | undefined {
    const isWhole = matcher.kind === 'text' && matcher.relation === 'equals';
    const sought = isWhole ? matcher.text : matcher.kind === 'equals' ? matcher.value : undefined;
    return typeof sought === 'string' && sought !== '' ? new NameSieve(lettersOf(sought), relations) : undefined;
  }

  readonly passes = (element: Element): boolean => {
    const references = labelledBy(element);
    if (references.length > 0) return references.every((reference) => this.partFits(reference));
    const label = unlessBlank(attributeOf(element, 'aria-label'));
    if (label) return this.textFits(label);
    const role = roleOf(element);
    const labels = this.relations.labelsOf(element);
    if (labels.length > 0) return role === 'none' || labels.every((each) => this.partFits(each));
    return !isNamedByContent(element, role) || this.contentFits(element);
  };

  contentFits(element: Element, depth = 0): boolean {
    const view = own(element);
    if (depth > DEEPEST || !PLAIN.test(view.localName) || view.shadowRoot) return true;
    if (!view.firstElementChild) return this.textFits(view.textContent);
    for (let child = view.firstChild; child; child = own(child).nextSibling) {
      const fits = isElement(child) ? this.partFits(child, depth + 1) : !isText(child) || this.textFits(child.data);
      if (!fits) return false;
    }
    return true;
  }

  /** Whether the text's letters and digits are among those sought. Most texts are ruled out by the quick loop. */
  textFits(text: string): boolean {
    if (BEYOND_ASCII.test(text)) return this.letters.includes(lettersOf(text));
    for (let index = 0, at = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const capital = code >= 97 && code <= 122 ? code - 32 : code;
      if (!(capital >= 65 && capital <= 90) && !(capital >= 48 && capital <= 57)) continue;
      while (at < this.letters.length && this.letters.charCodeAt(at) !== capital) at++;
      if (at++ >= this.letters.length) return false;
    }
    return this.letters.includes(lettersOf(text));
  }

  /** Whether the text has the very letters and digits sought. */
  isWhole(text: string): boolean {
    return lettersOf(text) === this.letters;
  }

  private partFits(part: Element, depth = 0): boolean {
    return (
      this.contentFits(part, depth) ||
      part.matches(HAS_ARIA) ||
      !part.checkVisibility(VISIBLE) ||
      !!this.relations.ownerOf(part)
    );
  }
}

/** What no spacing, normalisation or `text-transform` changes. */
function lettersOf(text: string): string {
  const capitals = text.normalize('NFKD').toLowerCase().toUpperCase();
  return capitals.replace(/[^\p{L}\p{N}]+/gu, '');
}
