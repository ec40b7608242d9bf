import { closest, doc, focusedElement, is, isInside, own } from '../../dom.js';
import type { Memory } from '../memory.js';
import { hostOf, isProxy, isTextField } from './fields.js';

/** For each field that has handed the focus on, the field that took it. */
const heirs = new WeakMap<Element, Element>();

/** Whether keys would go to the element. */
export function hasFocus(element: Element): boolean {
  const focused = focusedElement();
  return !!focused && (focused === element || focused === hostOf(element) || isInside(focused, element));
}

export function focus(element: Element): void {
  (own(hostOf(element)) as HTMLElement).focus({ preventScroll: true });
}

/** Gives a field the focus, and answers with the field that then has it: itself, or one that it hands it to. */
export function focusField(field: Element, memory: Memory): Element | undefined {
  if (memory.focus?.field !== field) memory.focus = { field, holder: focusedElement() };
  // The focus has moved on since the last look. If it does so again, that is the field's doing.
  else if (!hasFocus(field)) {
    const heir = candidateHeir(memory);
    if (heir && heir === memory.focus.heir && isInSameDialog(heir, field)) return adopt(field, heir);
    memory.focus.heir = heir;
  }
  focus(field);
  if (hasFocus(field)) return field;
  if (focusedElement() === heirs.get(field)) return heirs.get(field);
  const heir = candidateHeir(memory);
  return heir && isInSameDialog(heir, field) ? adopt(field, heir) : undefined;
}

/** The field that has taken the focus from one that is now covered or hidden, as a search box in a dialog does. */
export function heirOf(field: Element, memory: Memory): Element | undefined {
  const known = heirs.get(field);
  if (known && hasFocus(known)) return known;
  const heir = memory.focus?.field === field ? candidateHeir(memory) : undefined;
  return heir && heir !== field ? adopt(field, heir) : undefined;
}

/** A field that takes its focus back, or a dialog that traps the focus, has not been handed it. */
function candidateHeir({ focus }: Memory): Element | undefined {
  const focused = focusedElement();
  return focused && focused !== focus?.holder && isTextField(focused) ? focused : undefined;
}

function isInSameDialog(a: Element, b: Element): boolean {
  const isDialog = (each: Element): boolean => own(each).matches('dialog, [role$=dialog], [aria-modal=true]');
  return closest(a, isDialog) === closest(b, isDialog);
}

function adopt(field: Element, heir: Element): Element {
  heirs.set(field, heir);
  return heir;
}

/** Selects the field's content, or puts the caret after it. */
export function placeCaret(field: Element, atEnd: boolean): void {
  const selection = doc.getSelection();
  if (isProxy(field)) return;
  if (is(field, 'input') || is(field, 'textarea')) {
    if (atEnd && field.selectionStart !== null) field.setSelectionRange(field.value.length, field.value.length);
    else field.select();
  } else {
    selection?.selectAllChildren(field);
    if (atEnd) selection?.collapseToEnd();
  }
}
