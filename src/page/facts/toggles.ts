import type { ToggleState } from '../../plan/query.js';
import { attributeOf, closest, is, outermostIn, own } from '../dom.js';

const ARIA_TOGGLE = '[aria-checked], [role$=checkbox], [role$=radio], [role=switch]';

function isToggle(element: Element): boolean {
  if (is(element, 'input')) return element.type === 'checkbox' || element.type === 'radio';
  return own(element).matches(ARIA_TOGGLE) || typeof (own(element) as Partial<HTMLInputElement>).checked === 'boolean';
}

/** The checkbox, radio button or switch that an element is, labels, is wrapped around, or is the caption of. */
export function toggleOf(element: Element): Element | undefined {
  const control = (is(element, 'label') && element.control) || element;
  if (isToggle(control)) return control;
  // A widget may keep a hidden input beside its switch, for the sake of forms.
  const inside = outermostIn(element, (each) => isToggle(each) && attributeOf(each, 'aria-hidden') !== 'true', 2);
  if (inside.length > 0) return inside.length === 1 ? inside[0] : undefined;
  const owner = closest(element, (each) => is(each, 'label') || is(each, 'a') || is(each, 'button') || isToggle(each));
  return owner && owner !== element && (is(owner, 'label') || isToggle(owner)) ? toggleOf(owner) : undefined;
}

export function isChecked(element: Element): boolean {
  if (is(element, 'option')) return element.selected;
  const toggle = toggleOf(element);
  if (!toggle) return false;
  const { checked } = own(toggle) as Partial<HTMLInputElement>;
  return typeof checked === 'boolean' ? checked : attributeOf(toggle, 'aria-checked') === 'true';
}

export function toggleStateOf(element: Element): ToggleState {
  if (attributeOf(element, 'aria-selected') === 'true' && !isToggle(element)) return 'on';
  const toggle = toggleOf(element) ?? element;
  const { indeterminate } = own(toggle) as Partial<HTMLInputElement>;
  if (indeterminate === true || attributeOf(toggle, 'aria-checked') === 'mixed') return 'mixed';
  return isChecked(toggle) ? 'on' : 'off';
}
