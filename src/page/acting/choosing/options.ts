import type { Choice } from '../../../plan/input.js';
import { matches } from '../../../plan/matcher.js';
import type { SelectOption } from '../../../plan/query.js';
import { isListed, optionsOf } from '../../facts/form-state.js';
import { nameOf } from '../../facts/markup.js';
import { refuse } from '../../refused.js';

const MOST_OFFERED = 20;

export type Wanted = Exclude<Choice['option'], 'all'>;

/** The options of a `<select>` that a choice names, or why it cannot be made. */
export function chosenOptions(list: HTMLSelectElement, { select, option: wanted }: Choice): SelectOption[] | string {
  if (!list.multiple && (!select || wanted === 'all')) {
    refuse('unsuitable', `${nameOf(list)} holds exactly one choice, since it is not a <select multiple>.`);
  }
  const options = optionsOf(list).filter(({ index }) => isListed(list.options[index] as HTMLOptionElement));
  if (wanted === 'all') return options.filter((option) => !option.disabled);
  const option = optionAmong(options, wanted) ?? noSuchOption(wanted, offered(options, wanted));
  return typeof option === 'string' ? option : [option];
}

/** The first option that fits and is enabled. If only disabled ones fit, it says so. */
export function optionAmong(
  options: SelectOption[],
  { by, matcher, description }: Wanted,
): SelectOption | string | undefined {
  const fitting = options.filter((option) => matches(matcher, option[by]));
  if (fitting.length === 0) return undefined;
  return fitting.find((option) => !option.disabled) ?? `its option ${description} is disabled`;
}

export function noSuchOption({ description }: Wanted, onOffer: string): string {
  return `it has no option ${description}; on offer: ${onOffer}`;
}

export function offered(options: SelectOption[], { by }: Wanted): string {
  const names = options
    .slice(0, MOST_OFFERED)
    .map((option) => (by === 'index' ? `${option.index} "${option.text}"` : `"${option[by]}"`));
  if (options.length > MOST_OFFERED) names.push(`and ${options.length - MOST_OFFERED} more`);
  return names.join(', ') || 'none';
}
