import { matches } from '../../plan/matcher.js';
import type { Choice, Purpose } from '../../plan/protocol.js';
import type { SelectOption } from '../../plan/query.js';
import { attributeOf, closest, doc, focusedElement, is, isInside, listOf, own, parentOf } from '../dom.js';
import { isListed, optionsOf, valueOf } from '../facts/form-state.js';
import { nameOf } from '../facts/markup.js';
import { refuse } from '../refused.js';

const NOT_FOR_TEXT = /^(checkbox|radio|file|button|submit|reset|image|hidden)$/;
const MOST_OFFERED = 20;

function takesText(element: Element): boolean {
  if (is(element, 'input')) return !NOT_FOR_TEXT.test(element.type);
  return is(element, 'textarea') || !!(own(element) as Partial<HTMLElement>).isContentEditable;
}

function isToggle(element: Element): boolean {
  if (is(element, 'input')) return element.type === 'checkbox' || element.type === 'radio';
  return (
    attributeOf(element, 'aria-checked') !== null || typeof (element as Partial<HTMLInputElement>).checked === 'boolean'
  );
}

/** The element that the input is for: a label stands for its control, and a component for the one field in it. Failing that, why there is none. */
export function subjectOf(element: Element, { to }: Purpose): Element | string {
  const pick = (fits: (candidate: Element) => boolean, kind: string): Element | string => {
    if (fits(element)) return element;
    const inner = listOf(own(element).shadowRoot?.querySelectorAll('input, textarea, select, [contenteditable]') ?? []);
    const fitting = (is(element, 'label') && element.control ? [element.control] : inner).filter(fits);
    return fitting.length === 1 ? (fitting[0] as Element) : `${nameOf(element)} is not ${kind}`;
  };
  switch (to) {
    case 'type':
      // An editor may be in a read-only state that it will leave.
      return pick(
        (each) => takesText(each) || own(each).hasAttribute('contenteditable'),
        'a text field or editable content',
      );
    case 'check':
      return pick(isToggle, 'a checkbox, radio button or switch');
    case 'choose':
      return pick((each) => is(each, 'select'), 'a <select>');
    case 'upload':
      return pick((each) => is(each, 'input') && each.type === 'file', 'an <input type="file">');
    case 'click':
      if (is(element, 'option') && element.closest('select'))
        refuse('unsuitable', 'an <option> is chosen with Select.theOptionNamed(…).from(list).');
      return element;
    default:
      return element;
  }
}

/** What the field itself has against the input for now. */
export function whyUnready(element: Element, purpose: Purpose): string | undefined {
  switch (purpose.to) {
    case 'type':
      return !takesText(element) || (element as Partial<HTMLInputElement>).readOnly === true
        ? 'it is read-only'
        : undefined;
    case 'choose': {
      const chosen = chosenOptions(element as HTMLSelectElement, purpose.choice);
      return typeof chosen === 'string' ? chosen : undefined;
    }
    case 'check':
      if (!purpose.checked && is(element, 'input') && element.type === 'radio' && element.checked) {
        refuse('unsuitable', 'a radio button cannot be unchecked. Check another of its group.');
      }
      return undefined;
    default:
      return undefined;
  }
}

/** The options that a choice names, or why it cannot be made. */
export function chosenOptions(list: HTMLSelectElement, { select, option: wanted }: Choice): SelectOption[] | string {
  if (!list.multiple && (!select || wanted === 'all')) {
    refuse('unsuitable', `${nameOf(list)} holds exactly one choice, since it is not a <select multiple>.`);
  }
  const options = optionsOf(list).filter(({ index }) => isListed(list.options[index] as HTMLOptionElement));
  if (wanted === 'all') return options.filter((option) => !option.disabled);

  const { by, matcher, description } = wanted;
  const fitting = options.filter((option) => matches(matcher, option[by]));
  const enabled = fitting.find((option) => !option.disabled);
  if (enabled) return [enabled];
  return fitting.length > 0
    ? `its option ${description} is disabled`
    : `it has no option ${description}; on offer: ${offered(options, by)}`;
}

function offered(options: SelectOption[], by: 'text' | 'value' | 'index'): string {
  const names = options
    .slice(0, MOST_OFFERED)
    .map((option) => (by === 'index' ? `${option.index} "${option.text}"` : `"${option[by]}"`));
  if (options.length > MOST_OFFERED) names.push(`and ${options.length - MOST_OFFERED} more`);
  return names.join(', ') || 'none';
}

export function isEmpty(element: Element): boolean {
  // A number field with "1e" in it has no value, and is not empty.
  if (is(element, 'input') && element.validity.badInput) return false;
  return (valueOf(element) ?? own(element).innerHTML) === '';
}

/** Selects the field's content, or puts the caret after it. */
export function placeCaret(element: Element, atEnd: boolean): void {
  const selection = doc.getSelection();
  if (is(element, 'input') || is(element, 'textarea')) {
    element.select();
    // Number and email fields have no `setSelectionRange`.
    if (atEnd) selection?.modify('move', 'forward', 'documentboundary');
  } else {
    selection?.selectAllChildren(element);
    if (atEnd) selection?.collapseToEnd();
  }
}

/** Whether keys would go to the element. In editable content the focus is on the editor, which may be around it. */
export function hasFocus(element: Element): boolean {
  const focused = focusedElement();
  if (!focused || focused === element) return focused === element;
  return (
    isInside(focused, element) ||
    (!!(own(focused) as Partial<HTMLElement>).isContentEditable && isInside(element, focused))
  );
}

export function focus(element: Element): void {
  const isEditable = (each: Element | null): boolean =>
    !!each && !!(own(each) as Partial<HTMLElement>).isContentEditable;
  const editor = isEditable(element) ? closest(element, (each) => !isEditable(parentOf(each))) : undefined;
  (own(editor ?? element) as HTMLElement).focus({ preventScroll: true });
}
