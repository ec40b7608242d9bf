import type { Choice, Edit, EditAnswer } from '../../plan/input.js';
import { focusedElement } from '../dom.js';
import { chosenOptions } from './choosing/options.js';
import { armedWith, disarm } from './guards/armed.js';
import type { TypingGuard } from './guards/typing-guard.js';
import { hasFocus } from './typing/focus.js';
import { insert } from './typing/insert.js';

const PageEvent = Event;

/** Makes the changes that WebDriver's input cannot make alike in every browser and locale. */
export function edit(id: string, change: Edit): EditAnswer {
  const { element, guard } = armedWith(id) ?? {};
  if (!element || (change.make === 'text' && !hasFocus(element))) {
    disarm(id);
    return { result: 'missed' };
  }
  (guard as TypingGuard | undefined)?.expectInsertion(change.make === 'text' ? change.text : '');
  switch (change.make) {
    case 'choice':
      return choose(element as HTMLSelectElement, change.choice);
    case 'value':
      return setValue(element as HTMLInputElement, change.value);
    case 'text':
      insert(focusedElement() ?? element, change.text, change.asPaste);
      return { result: 'made' };
  }
}

function choose(list: HTMLSelectElement, choice: Choice): EditAnswer {
  const chosen = chosenOptions(list, choice);
  if (typeof chosen === 'string') return { result: 'missed' };
  const changing = chosen.filter((option) => option.selected !== choice.select);
  for (const { index } of changing) (list.options[index] as HTMLOptionElement).selected = choice.select;
  if (changing.length > 0) announceChange(list);
  return { result: 'made' };
}

function setValue(input: HTMLInputElement, value: string): EditAnswer {
  // React puts a setter on the element itself, and ignores a change that went through it.
  const set = (to: string): unknown => Reflect.set(Object.getPrototypeOf(input) as object, 'value', to, input);
  const before = input.value;
  set(value);
  const isExact = input.type === 'range' || input.type === 'color';
  if (isExact ? input.value !== value.toLowerCase() : input.value === '' && value !== '') {
    set(before);
    return { result: 'refused', reason: `an <input type="${input.type}"> does not take that value.` };
  }
  if (input.value !== before) announceChange(input);
  return { result: 'made' };
}

function announceChange(field: Element): void {
  field.dispatchEvent(new PageEvent('input', { bubbles: true, composed: true }));
  field.dispatchEvent(new PageEvent('change', { bubbles: true }));
}
