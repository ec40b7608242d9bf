import { matches, type MatcherPlan } from '../../plan/matcher.js';
import { labelledBy, unlessBlank } from '../accessibility/authored.js';
import { NameSieve } from '../accessibility/name-sieve.js';
import { attributeOf, isText, listOf, own, type Root, type Scope } from '../dom.js';
import { textSieve, type Sieve } from '../facts/text-sieve.js';
import type { PageScene } from '../page-scene.js';
import { MarkupCache } from './markup-cache.js';

const WITH_ARIA_LABEL = '[aria-label], [aria-labelledby]';
const FIELDS = 'input, select, textarea';
// CSS cannot ask for custom elements, but one that has a label has an id or is inside it.
const MAY_BE_LABELLED = `${FIELDS}, [id], label *, ${WITH_ARIA_LABEL}`;

/** What a `<label>`, `aria-label` or `aria-labelledby` labels. The whole name may match, or the text of one label. */
export function selectByLabel(matcher: MatcherPlan, scope: Scope, scene: PageScene): Element[] {
  const { names, text, tree } = scene;
  const sieve = NameSieve.for(matcher, names.relations);
  const fits = (words: string): boolean => words !== '' && matches(matcher, words);
  const mayRead = (label: Element): boolean => {
    const { firstChild: only, lastChild } = label;
    return !sieve || !only || only !== lastChild || !isText(only) || sieve.isWhole(only.data);
  };
  const isMatch = (element: Element): boolean => {
    const labels = names.relations.labelsOf(element);
    if (labels.length === 0 && !hasAriaLabel(element)) return false;
    return (
      (sieve?.passes(element) !== false && fits(names.of(element, matcher))) ||
      labels.some((label) => mayRead(label) && fits(text.of(label)))
    );
  };

  const found =
    sieve && scope === document
      ? scene.inOrder(candidatesInPage(matcher, sieve, scene).filter(isMatch))
      : tree.selectAll(MAY_BE_LABELLED, scope).filter(isMatch);
  // A custom field that repeats its label on the field inside it is one match.
  return found.filter((element, index) => {
    const [{ shadowRoot }, next] = [own(element), found[index + 1]];
    return !(next && shadowRoot?.contains(next) && names.relations.labelsOf(element).length > 0);
  });
}

function hasAriaLabel(element: Element): boolean {
  return !!unlessBlank(attributeOf(element, 'aria-label')) || labelledBy(element).length > 0;
}

/** What may label something in a document or a shadow root. */
interface Labelling {
  /** The labels that hold nothing but text, which most do. */
  plain: { label: Element; text: string }[];
  others: Element[];
  withAria: Element[];
}

function labellingIn(root: Root): Labelling {
  const all = (css: string): Element[] => listOf(own(root).querySelectorAll(css));
  const labelling: Labelling = { plain: [], others: [], withAria: all(WITH_ARIA_LABEL) };
  for (const label of all('label')) {
    if (label.firstElementChild) labelling.others.push(label);
    else labelling.plain.push({ label, text: label.textContent });
  }
  return labelling;
}

const inDocument = new MarkupCache(() => labellingIn(document));

/** Starts from the labels, since reading one is much cheaper than finding those of a field. In no order, and with repeats. */
function candidatesInPage(matcher: MatcherPlan, sieve: NameSieve, { tree }: PageScene): Element[] {
  let bySight: Sieve | undefined;
  // A part of a label can be in the name and out of sight, so its text gets a sieve of its own.
  const mayFit = (label: Element): boolean =>
    sieve.contentFits(label) || (hasParts(label) && (bySight ??= textSieve(matcher, tree) ?? (() => true))(label));

  return [inDocument.get(), ...tree.shadowRoots().map(labellingIn)].flatMap(({ plain, others, withAria }) => {
    const fitting = plain.filter(({ text }) => sieve.textFits(text)).map(({ label }) => label);
    const labels = [...fitting, ...others.filter(mayFit), ...withAria];
    const controls = labels.flatMap((label) => (own(label) as Partial<HTMLLabelElement>).control ?? []);
    const inner = controls.flatMap((control) => (control.shadowRoot ? tree.selectAll(FIELDS, control) : []));
    return [...withAria.filter(sieve.passes), ...controls, ...inner];
  });
}

function hasParts({ firstElementChild: first }: Element): boolean {
  return !!first && (own(first).localName !== 'input' || !!first.nextElementSibling);
}
