import { normaliseText } from '../../plan/normalise-text.js';
import type { SelectOption } from '../../plan/query.js';
import { attributeOf, closest, focusedElement, is, isInside, listOf, own } from '../dom.js';
import { refuse } from '../refused.js';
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

export function isChecked(element: Element): boolean {
  if (is(element, 'option')) return element.selected;
  const control = (is(element, 'label') && element.control) || element;
  const { checked } = own(control) as Partial<HTMLInputElement>;
  return typeof checked === 'boolean' ? checked : attributeOf(control, 'aria-checked') === 'true';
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

/** A custom element may get its value when it is defined. Any other element never will. */
export function noValue(element: Element): string {
  if (own(element).localName.includes('-')) return '';
  return refuse(
    'unsuitable',
    `${nameOf(element)} is not a form field, so it has no value. Use text() for what it shows.`,
  );
}

export function optionElementsOf(list: Element): HTMLOptionElement[] {
  if (!is(list, 'select') && !is(list, 'datalist'))
    refuse('unsuitable', `${nameOf(list)} is not a <select>, so it has no options.`);
  return listOf(list.options);
}

export function optionsOf(list: Element): SelectOption[] {
  return optionElementsOf(list).map((option, index) => ({
    text: normaliseText(option.label).trim(),
    value: option.value,
    index,
    selected: option.selected,
    disabled: option.disabled || !!option.closest('optgroup')?.disabled,
  }));
}
