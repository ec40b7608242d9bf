import type { Choice } from '../../../plan/input.js';
import { is } from '../../dom.js';
import { nameOf } from '../../facts/markup.js';
import type { Approach, Situation } from '../approach.js';
import { bringIntoReach } from '../pointing/bring-into-reach.js';
import { whyInactive } from '../pointing/controls.js';
import { pastTooltip } from '../pointing/pointer.js';
import { arrivesAt } from '../pointing/rules.js';
import { soleIn } from '../typing/fields.js';
import { focus } from '../typing/focus.js';
import { isCombobox, toPickOption } from './combobox.js';
import { chosenOptions } from './options.js';

export function toChoose(found: Element, choice: Choice, situation: Situation): Approach {
  const list = soleIn(found, (each) => is(each, 'select') || isCombobox(each));
  if (!list) return { obstacle: `${nameOf(found)} is not a <select>, combobox or listbox` };
  if (!is(list, 'select')) return toPickOption(list, choice, situation);

  const inactive = whyInactive(list);
  if (inactive) return { obstacle: inactive };
  const reached = bringIntoReach([list], arrivesAt(list));
  if ('obstacle' in reached) return pastTooltip(list, reached, situation.done);
  // A list may get its options only when it has the focus.
  focus(list);
  const chosen = chosenOptions(list, choice);
  return typeof chosen === 'string' ? { obstacle: chosen } : { element: list, point: reached.point, ready: 'later' };
}
