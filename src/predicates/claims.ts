import type { MatcherPlan } from '../plan/matcher.js';
import type { Plan } from '../plan/plan.js';
import type { SelectOption, Value } from '../plan/query.js';
import { queries } from '../queries/built-in.js';
import type { Query } from '../queries/query.js';
import { refuse, requireName } from '../screenplay/messages/arguments.js';
import { formatValue } from '../screenplay/messages/format-value.js';
import type { Claim } from './clause.js';
import { expectation } from './expectation.js';
import { decidedInOnePlace } from './matcher.js';

export function read(query: Query<unknown>): Plan {
  return { kind: 'read', query: query.plan };
}

export function countOf(count: number): string {
  return count === 0 ? 'no such element' : `${count} ${count === 1 ? 'element' : 'elements'}`;
}

export function claim(subject: Plan, matcher: MatcherPlan, words: Pick<Claim, 'complement'> & Partial<Claim>): Claim {
  const plan: Plan = { kind: 'compare', subject, matcher };
  return {
    kind: 'claim',
    plan,
    matcher,
    depth: 0,
    verb: 'have',
    expected: words.complement,
    show: formatValue,
    ...words,
  };
}

/** `text "done"`, `size { width: 10 }` */
export function valueClaim(method: string, query: Query<unknown>, matcher: unknown): Claim {
  const { plan, description } = expectation(`${method}()`, matcher, query.sort);
  return claim(read(query), plan, { complement: `${query.name} ${description}`, expected: description });
}

/** `visible`, `not visible` */
export function stateClaim(query: Query<boolean>, adjective: string, wanted = true): Claim {
  const show = (state: Value): string => (state ? adjective : `not ${adjective}`);
  return claim(read(query), { kind: 'equals', value: wanted }, { verb: 'be', complement: show(wanted), show });
}

export function attributeClaim(name: string, present: boolean): Claim {
  const query = queries.presentAttribute(name);
  const missing: MatcherPlan = { kind: 'equals', value: null };
  const complement = `${present ? '' : 'no '}${query.name}`;
  const show = (value: Value): string => (value === null ? 'no such attribute' : formatValue(value));
  return claim(read(query), present ? { kind: 'not', matcher: missing } : missing, { complement, show });
}

export function classClaim(method: string, names: string[], wanted = true): Claim {
  if (names.length === 0) refuse(`${method}()`, 'one or more class names', undefined, "allClasses('btn', 'active')");
  const all: MatcherPlan = {
    kind: 'allOf',
    matchers: names.map((name) => ({
      kind: 'includes',
      matcher: { kind: 'equals', value: requireClassName(`${method}()`, name) },
    })),
  };
  const complement = `${wanted ? '' : 'no '}${names.length > 1 ? 'classes' : 'class'} ${names.map(formatValue).join(', ')}`;
  const show = (classes: Value): string => `class=${formatValue((classes as string[]).join(' '))}`;
  return claim(read(queries.classes), wanted ? all : { kind: 'not', matcher: all }, { complement, show });
}

export function requireClassName(what: string, name: string): string {
  if (/[ \t\r\n\f]|^\./.test(requireName(what, name))) refuse(what, 'one class name, without a dot or spaces', name);
  return name;
}

/** Exactly these options, in any order. */
export function optionsClaim(
  method: string,
  query: Query<SelectOption[]>,
  key: 'text' | 'value',
  matchers: unknown[],
): Claim {
  const each = matchers.map((matcher) => expectation(`${method}()`, matcher, key === 'text' ? 'text' : 'string'));
  const items = each.map(({ plan }): MatcherPlan => ({ kind: 'fields', fields: [[key, plan]] }));
  const plan = decidedInOnePlace({ kind: 'items', items, ordered: false });
  const expected = `[${each.join(', ')}]`;
  const show = (options: Value): string => formatValue((options as SelectOption[]).map((option) => option[key]));
  return claim(read(query), plan, {
    complement: `${query.name} with ${key} ${expected}`,
    expected: `${expected} in any order`,
    show,
  });
}
