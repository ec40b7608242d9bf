import { normaliseText } from '../../plan/normalise-text.js';
import type { SelectOption } from '../../plan/query.js';
import { closest, focusedElement, isElement, isInside, isText, listOf, own, styleOf } from '../dom.js';
import { nameOf } from './markup.js';

/** The control that is disabled: the element, or the button or list that it is part of. */
export function disabledControlOf(element: Element): Element | null {
  if (own(element).matches(':disabled')) return element;
  return closest(element, (each) => own(each).matches('button:disabled, select:disabled'));
}

export function whyDisabled(element: Element): string | undefined {
  const control = disabledControlOf(element);
  if (!control) return undefined;
  const source = closest(control, (each) => own(each).hasAttribute('disabled')) ?? control;
  return source === element ? 'it is disabled' : `its ancestor ${nameOf(source)} is disabled`;
}

/** A host counts as focused when the focus is in its shadow root, as it does for CSS. */
export function isFocused(element: Element): boolean {
  const focused = focusedElement();
  if (!focused || focused === element) return focused === element;
  return !!own(element).shadowRoot?.activeElement && isInside(focused, element);
}

export function valueOf(element: Element): string | null {
  const { value } = own(element) as { value?: unknown };
  return typeof value === 'string' || typeof value === 'number' ? String(value) : null;
}

/** An option can be left out of the list that a person sees, as a placeholder often is. */
export function isListed(option: HTMLOptionElement): boolean {
  return [option, option.closest('optgroup')].every((each) => !each || styleOf(each).display !== 'none');
}

export function optionsOf(list: Element): SelectOption[] {
  return listOf((list as HTMLSelectElement).options).map((option, index) => ({
    text: normaliseText(labelOf(option)).trim(),
    value: option.value,
    index,
    selected: option.selected,
    disabled: option.disabled || !!option.closest('optgroup')?.disabled,
  }));
}

/** The options of a customisable select hold markup, of which some may be hidden. */
function labelOf(option: HTMLOptionElement): string {
  const shown = (node: Node): string => {
    if (isText(node)) return node.data;
    return isElement(node) && styleOf(node).display !== 'none' ? listOf(node.childNodes).map(shown).join('') : '';
  };
  if (!option.firstElementChild || option.hasAttribute('label')) return option.label;
  return listOf(option.childNodes).map(shown).join('').replace(/\s+/g, ' ');
}
