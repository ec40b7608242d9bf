import type { Choice } from '../../plan/protocol.js';
import { plainExpectation } from '../../predicates/expectation.js';
import { locatorOf } from '../../predicates/locator.js';
import type { TextMatcher } from '../../predicates/matcher.js';
import { Interaction } from '../../screenplay/steps/action.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import { refuse, unfinished } from '../../screenplay/messages/arguments.js';
import { formatValue } from '../../screenplay/messages/format-value.js';
import { isStep, type Answerable } from '../../screenplay/steps/step.js';
import type { Target } from '../../targets/target.js';
import { act } from './act.js';

/** What `Select` and `Deselect` need next. */
export interface OptionSource {
  /** The `<select>`, or its label. */
  from(target: Target): Interaction;
}

/** The ways to name an option. */
export interface OptionChoices {
  /** The first option that shows this text. */
  theOptionNamed(text: Answerable<string> | TextMatcher): OptionSource;
  /** The first option with this `value`. */
  theOptionWithValue(value: Answerable<string> | TextMatcher): OptionSource;
  /** The option at this index, counted from 0. */
  theOptionAtIndex(index: Answerable<number>): OptionSource;
  /** Every option of a `<select multiple>` that is not disabled. */
  allOptions(): OptionSource;
}

const SORTS = { text: 'text', value: 'string', index: 'number' } as const;
const WORDS = { text: '', value: 'with value ', index: 'at index ' };

function choices(name: 'Select' | 'Deselect'): OptionChoices {
  const verb = name.toLowerCase();

  function choosing(call: string, what: string, resolve: (actor: Actor) => Promise<Choice['option']>): OptionSource {
    return unfinished(`${name}.${call}.from(list)`, {
      from(target: Target) {
        const locator = locatorOf('from()', target);
        return Interaction.where(`#actor ${verb}s ${what} from ${locator.description}`, async (actor) => {
          const choice = { select: name === 'Select', option: await resolve(actor) };
          const attempt = `${verb} ${what} from ${locator.description}`;
          await act(actor, {
            locator,
            purpose: { to: 'choose', choice },
            attempt,
            deliver: (aimed) => aimed.edit({ make: 'choice', choice }),
          });
        });
      },
    });
  }

  function by(key: keyof typeof SORTS, method: string, wanted: unknown): OptionSource {
    const option = (matcher: unknown): Exclude<Choice['option'], 'all'> => {
      if (key === 'index' && !(Number.isInteger(matcher) && (matcher as number) >= 0))
        refuse(`${name}.${method}()`, 'a whole number from 0', matcher);
      const { plan, description } = plainExpectation(`${name}.${method}()`, matcher, SORTS[key]);
      return { by: key, matcher: plan, description: WORDS[key] + description };
    };
    const what = `the option ${isStep(wanted) ? WORDS[key] + formatValue(wanted) : option(wanted).description}`;
    return choosing(`${method}(…)`, what, async (actor) => option(await actor.answer(wanted)));
  }

  return {
    theOptionNamed: (text) => by('text', 'theOptionNamed', text),
    theOptionWithValue: (value) => by('value', 'theOptionWithValue', value),
    theOptionAtIndex: (index) => by('index', 'theOptionAtIndex', index),
    allOptions: () => choosing('allOptions()', 'all options', () => Promise.resolve('all')),
  };
}

/** Chooses an option of a `<select>`. In a `<select multiple>`, it adds to what is chosen. */
export const Select = choices('Select');

/** Takes back the choice of an option in a `<select multiple>`. */
export const Deselect = choices('Deselect');
