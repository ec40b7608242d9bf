import type { Choice } from '../../../plan/input.js';
import { now } from '../../clock.js';
import { attributeOf, own } from '../../dom.js';
import { nameOf } from '../../facts/markup.js';
import { refuse } from '../../refused.js';
import type { Approach, Situation } from '../approach.js';
import { KeyGuard } from '../guards/key-guard.js';
import { whyInactive } from '../pointing/controls.js';
import { clickFirst, toPress } from '../pointing/pointer.js';
import { fieldIn, isReadOnly } from '../typing/fields.js';
import { focus, hasFocus } from '../typing/focus.js';
import { toType } from '../typing/keyboard.js';
import { describeOption, isListbox, openListOf, optionElementsOf, scrollOn } from './listbox.js';
import { noSuchOption, offered, optionAmong, type Wanted } from './options.js';

// How long a combobox may take to open, before the next way to open it is tried.
const OPENING_MS = 300;

export function isCombobox(element: Element): boolean {
  return isListbox(element) || own(element).matches('[role=combobox], [aria-haspopup=listbox]');
}

/** Gets to an ARIA option as a person does: opens the list, and types or scrolls until the option is there. */
export function toPickOption(combobox: Element, { select, option: wanted }: Choice, situation: Situation): Approach {
  if (wanted === 'all') refuse('unsuitable', `${nameOf(combobox)} is not a <select multiple>, so name each option.`);
  const { done, memory } = situation;
  const list = openListOf(combobox, done.includes('click'));
  if (!list) return toOpen(combobox, wanted, situation);

  const isOneOfMany = attributeOf(list, 'aria-multiselectable') === 'true';
  if (!select && !isOneOfMany)
    refuse('unsuitable', `${nameOf(combobox)} holds exactly one choice, since its list is not aria-multiselectable.`);
  const elements = optionElementsOf(list);
  const options = elements.map(describeOption);
  const option = optionAmong(options, wanted);
  if (typeof option === 'string') return { obstacle: option };
  if (!option) {
    const isFirstMiss = memory.offered === undefined;
    if (options.length > 0) memory.offered ??= offered(options, wanted);
    const filtering = toFilter(combobox, wanted, situation);
    if (!filtering) scrollOn(list, isFirstMiss);
    return filtering ?? { obstacle: noSuchOption(wanted, memory.offered ?? 'none') };
  }

  const element = elements[options.indexOf(option)] as Element;
  const way = toPress(element, 'click', { ...situation, findAgain: () => [] });
  if ('obstacle' in way) return { obstacle: `its option ${wanted.description} cannot be clicked: ${way.obstacle}` };
  if (way.details?.first) return way;
  // In the list of a combobox with one choice, `aria-selected` may only mark where the cursor is.
  const needsClick = option.selected !== select || (!isOneOfMany && list !== combobox);
  const tellsState = own(element).matches('[aria-selected], [aria-checked]');
  const staysOpen = isOneOfMany && list !== combobox && done.length > 0;
  return { ...way, details: { option: { needsClick, tellsState, staysOpen } }, ...(!needsClick && { arm: undefined }) };
}

function toOpen(combobox: Element, wanted: Wanted, situation: Situation): Approach {
  const { done, memory } = situation;
  const closed = {
    obstacle: done.includes('filter') ? noSuchOption(wanted, memory.offered ?? 'none') : 'it opened no list of options',
  };
  if (!done.includes('click')) {
    const inactive = whyInactive(combobox);
    return inactive ? { obstacle: inactive } : clickFirst(combobox, situation);
  }
  memory.closedSince ??= now();
  if (now() - memory.closedSince < OPENING_MS || done.includes('filter')) return closed;
  const filtering = toFilter(combobox, wanted, situation);
  if (filtering || done.includes('arrow') || attributeOf(combobox, 'aria-expanded') === 'true')
    return filtering ?? closed;

  if (!hasFocus(combobox)) focus(fieldIn(combobox) ?? combobox);
  const arm = (): KeyGuard => new KeyGuard(combobox, 1);
  return hasFocus(combobox)
    ? { element: combobox, point: { x: 1, y: 1 }, ready: 'now', details: { first: 'arrow' }, arm }
    : closed;
}

/** A combobox that takes text may list an option only once its name has been typed. */
function toFilter(combobox: Element, { by, matcher }: Wanted, situation: Situation): Approach | undefined {
  const field = isListbox(combobox) ? undefined : fieldIn(combobox);
  const text = by === 'text' && matcher.kind === 'equals' ? matcher.value : undefined;
  if (!field || isReadOnly(field) || typeof text !== 'string' || situation.done.includes('filter')) return undefined;
  const keys = text.match(/[^]/gu)?.length ?? 0;
  situation.memory.subject = combobox;
  const way = toType(field, { to: 'type', content: 'replace', characters: keys, keys }, situation);
  if ('obstacle' in way) return undefined;
  return way.details?.first ? way : { ...way, details: { ...way.details, first: 'filter' } };
}
