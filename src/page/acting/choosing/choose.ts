import type { Choice } from '../../../plan/input.js';
import { attributeOf, is } from '../../dom.js';
import { Layout } from '../../facts/layout.js';
import { nameOf } from '../../facts/markup.js';
import type { Approach, Situation } from '../approach.js';
import { bringIntoReach } from '../pointing/bring-into-reach.js';
import { whyInactive } from '../pointing/controls.js';
import { pastTooltip } from '../pointing/pointer.js';
import { arrivesAt } from '../pointing/rules.js';
import { soleIn } from '../typing/fields.js';
import { focus } from '../typing/focus.js';
import { toPickOption } from './combobox.js';
import { isCombobox, isListbox } from './listbox.js';
import { chosenOptions } from './options.js';

export function toChoose(found: Element, choice: Choice, situation: Situation): Approach {
  const opensList = (each: Element): boolean => is(each, 'select') || isCombobox(each);
  const list = isListbox(found) ? found : (soleIn(found, opensList) ?? soleIn(found, isListbox));
  if (!list) return { obstacle: `${nameOf(found)} is not a <select>, combobox or listbox` };
  if (!is(list, 'select')) return toPickOption(list, choice, situation);

  const inactive = whyInactive(list);
  if (inactive) return { obstacle: inactive };
  const reached = bringIntoReach([list], arrivesAt(list));
  if ('obstacle' in reached && attributeOf(list, 'aria-hidden') === 'true' && !new Layout(false).isVisible(list))
    return { obstacle: 'it is hidden: if a widget is drawn in its place, name that' };
  if ('obstacle' in reached) return pastTooltip(list, reached, situation.done);
  // A list may get its options only when it has the focus.
  focus(list);
  const chosen = chosenOptions(list, choice);
  return typeof chosen === 'string' ? { obstacle: chosen } : { element: list, point: reached.point, ready: 'later' };
}
