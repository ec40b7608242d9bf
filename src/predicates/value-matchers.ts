import type { MatcherPlan, TextRelation } from '../plan/matcher.js';
import { refuse, requireString } from '../screenplay/messages/arguments.js';
import { formatValue } from '../screenplay/messages/format-value.js';
import { compile, hasCallback, ValueMatcher, type Matcher, type TextMatcher } from './matcher.js';

function related(what: string, relation: TextRelation, text: string): MatcherPlan {
  return { kind: 'text', relation, text: requireString(what, text), ignoreCase: false };
}

/** Text that has this text in it, or a list that has it as an item. */
export function containing(text: string): ValueMatcher<string | readonly string[]>;
/** A list with an item that matches. */
export function containing<Item>(item: Matcher<Item>): ValueMatcher<readonly Item[]>;
export function containing(item: unknown): ValueMatcher<unknown> {
  if (item === undefined) refuse('containing()', 'text or a matcher', item, "containing('milk')");
  const { plan, description } = compile('containing()', item);
  const inList: MatcherPlan = { kind: 'includes', matcher: plan };
  if (typeof item !== 'string') return new ValueMatcher(inList, `containing an item ${description}`);
  return new ValueMatcher(
    { kind: 'oneOf', matchers: [related('containing()', 'contains', item), inList] },
    `containing ${description}`,
  );
}

/** Text that starts with this text. */
export function startingWith(text: string): ValueMatcher<string> {
  return new ValueMatcher(related('startingWith()', 'startsWith', text), `starting with ${formatValue(text)}`);
}

/** Text that ends with this text. */
export function endingWith(text: string): ValueMatcher<string> {
  return new ValueMatcher(related('endingWith()', 'endsWith', text), `ending with ${formatValue(text)}`);
}

/** The same test without regard to case: `ignoringCase('Done')`, `ignoringCase(containing('milk'))`. */
export function ignoringCase(matcher: TextMatcher): ValueMatcher<string> {
  const fold = (plan: MatcherPlan): MatcherPlan => {
    switch (plan.kind) {
      case 'equals':
        return fold(related('ignoringCase()', 'equals', plan.value as string));
      case 'text':
        return { ...plan, ignoreCase: true };
      case 'regExp':
        return { ...plan, flags: `${plan.flags.replace('i', '')}i` };
      case 'oneOf':
        return { ...plan, matchers: plan.matchers.map(fold) };
      case 'not':
      case 'includes':
        return { ...plan, matcher: fold(plan.matcher) };
      default:
        return refuse(
          'ignoringCase()',
          'a string, a RegExp or a helper for text',
          matcher,
          "ignoringCase(containing('milk'))",
        );
    }
  };
  const { plan, description } = compile('ignoringCase()', matcher);
  return new ValueMatcher(fold(plan), `${description} ignoring case`);
}

/** Any one of these literals, RegExps or helpers. */
export function oneOf(...choices: TextMatcher[]): ValueMatcher<string>;
export function oneOf(...choices: (TextMatcher | null)[]): ValueMatcher<string | null>;
export function oneOf(...choices: (number | ValueMatcher<number>)[]): ValueMatcher<number>;
export function oneOf(...choices: unknown[]): ValueMatcher<unknown> {
  const matchers = choices.map((choice) => compile('oneOf()', choice));
  if (matchers.length === 0 || matchers.some(({ plan }) => hasCallback(plan))) {
    refuse('oneOf()', 'one or more literals, RegExps or helpers', choices, "oneOf('saved', /^sent/)");
  }
  return new ValueMatcher(
    { kind: 'oneOf', matchers: matchers.map(({ plan }) => plan) },
    `one of ${matchers.join(', ')}`,
  );
}

/** A number above the limit. */
export function greaterThan(limit: number): ValueMatcher<number> {
  return new ValueMatcher(
    { kind: 'range', min: finite('greaterThan()', limit), inclusive: false },
    `greater than ${limit}`,
  );
}

/** A number below the limit. */
export function lessThan(limit: number): ValueMatcher<number> {
  return new ValueMatcher({ kind: 'range', max: finite('lessThan()', limit), inclusive: false }, `less than ${limit}`);
}

/** A number from `min` to `max`, both included. */
export function between(min: number, max: number): ValueMatcher<number> {
  if (finite('between()', min) > finite('between()', max)) refuse('between()', 'the lower limit first', [min, max]);
  return new ValueMatcher({ kind: 'range', min, max, inclusive: true }, `between ${min} and ${max}`);
}

function finite(what: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(what, 'a finite number', value);
}
