import { is } from '../../dom.js';
import { nameOf } from '../../facts/markup.js';
import { toggleOf, toggleStateOf } from '../../facts/toggles.js';
import { refuse } from '../../refused.js';
import type { Approach, Situation } from '../approach.js';
import { toPress } from '../pointing/pointer.js';

export function toCheck(found: Element, checked: boolean, situation: Situation): Approach {
  const toggle = toggleOf(found);
  if (!toggle) return { obstacle: `${nameOf(found)} is not a checkbox, radio button or switch` };
  if (!checked && is(toggle, 'input') && toggle.type === 'radio' && toggle.checked)
    refuse('unsuitable', 'a radio button cannot be unchecked. Check another of its group.');

  const findAgain = (): Element[] => situation.findAgain().flatMap((each) => toggleOf(each) ?? []);
  let isIndirect = false;
  let way = toPress(toggle, 'click', { ...situation, findAgain });
  // A component may hide its input, and take the click itself.
  if ('obstacle' in way && toggle !== found && !toggle.matches(':disabled, [aria-disabled=true]')) {
    const outer = toPress(found, 'click', situation);
    if (!('obstacle' in outer)) [way, isIndirect] = [outer, true];
  }
  if ('obstacle' in way || way.details?.first) return way;
  const state = toggleStateOf(toggle);
  const isDone = state === (checked ? 'on' : 'off');
  return { ...way, element: toggle, details: { state, isIndirect }, ...(isDone && { ready: 'later', arm: undefined }) };
}
