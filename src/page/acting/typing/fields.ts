import { attributeOf, closest, is, outermostIn, own, parentOf, rectOf } from '../../dom.js';
import { valueOf } from '../../facts/form-state.js';
import { Layout } from '../../facts/layout.js';

const NOT_FOR_TEXT = /^(checkbox|radio|file|button|submit|reset|image|hidden)$/;

// No person could read what is in a field that is this small.
const TINY = 8;

export interface EditContext extends EventTarget {
  text: string;
  selectionStart: number;
  selectionEnd: number;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
}

export function editContextOf(element: Element): EditContext | undefined {
  return (own(element) as { editContext?: EditContext | null }).editContext ?? undefined;
}

function isEditable(element: Element | null): boolean {
  return !!element && !!(own(element) as Partial<HTMLElement>).isContentEditable;
}

export function isTextField(element: Element): boolean {
  if (is(element, 'input')) return !NOT_FOR_TEXT.test(element.type);
  return is(element, 'textarea') || isEditable(element) || !!editContextOf(element);
}

export function isReadOnly(field: Element): boolean {
  const { readOnly } = own(field) as Partial<HTMLInputElement>;
  return !isTextField(field) || readOnly === true || attributeOf(field, 'aria-readonly') === 'true';
}

/** The element that takes the focus for a field. In editable content that is the editor, which may be around it. */
export function hostOf(field: Element): Element {
  return (isEditable(field) && closest(field, (each) => !isEditable(parentOf(each)))) || field;
}

/** Whether the field only takes the keys for an editor that draws its text elsewhere. */
export function isProxy(field: Element): boolean {
  if (editContextOf(field)) return true;
  if (!is(field, 'textarea')) return false;
  const [{ width, height }, layout] = [rectOf(field), new Layout(true)];
  return layout.isRendered(field) && (width <= TINY || height <= TINY || !layout.isVisible(field));
}

/** Whether the field keeps a text and a selection of its own, which only keys are sure to change. */
export function isEditor(field: Element): boolean {
  return isProxy(field) || (isEditable(field) && hostOf(field) === field);
}

export function contentOf(field: Element): string {
  return editContextOf(field)?.text ?? (isEditable(field) ? null : valueOf(field)) ?? own(field).textContent;
}

export function isEmpty(field: Element): boolean {
  // A number field with "1e" in it has no value, and is not empty.
  if (is(field, 'input') && field.validity.badInput) return false;
  return !isProxy(field) && (isEditable(field) ? own(field).innerHTML : valueOf(field)) === '';
}

/** What an element is, labels or holds just one of. A widget may have hidden extras, for sizing or for forms. */
export function soleIn(element: Element, fits: (candidate: Element) => boolean): Element | undefined {
  if (fits(element)) return element;
  if (is(element, 'label') && element.control && fits(element.control)) return element.control;
  const all = outermostIn(element, fits);
  const isOffered = (each: Element): boolean =>
    attributeOf(each, 'aria-hidden') !== 'true' && own(each).checkVisibility({ visibilityProperty: true });
  const fitting = all.length > 1 ? all.filter(isOffered) : all;
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** An editor may be in a read-only state that it will leave. */
export function fieldIn(element: Element): Element | undefined {
  return soleIn(element, (each) => isTextField(each) || own(each).hasAttribute('contenteditable'));
}
