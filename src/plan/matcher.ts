export type Primitive = undefined | null | boolean | number | string;

export type TextRelation = 'equals' | 'contains' | 'startsWith' | 'endsWith';

/** A test of one value, as data. */
export type MatcherPlan =
  | { kind: 'equals'; value?: Primitive }
  | { kind: 'text'; relation: TextRelation; text: string; ignoreCase: boolean }
  | { kind: 'regExp'; source: string; flags: string }
  | { kind: 'range'; min?: number; max?: number; inclusive: boolean }
  | { kind: 'nearestPixel'; value: number }
  | { kind: 'cssValue'; value: string }
  | { kind: 'oneOf' | 'allOf'; matchers: MatcherPlan[] }
  | { kind: 'not'; matcher: MatcherPlan }
  /** A list with at least one item that matches. */
  | { kind: 'includes'; matcher: MatcherPlan }
  | { kind: 'items'; items: MatcherPlan[]; ordered: boolean }
  | { kind: 'fields'; fields: [name: string, matcher: MatcherPlan][] }
  | Callback;

/** A user's code. Only its `id` crosses to the page, which leaves the decision to Node. */
export interface Callback {
  kind: 'callback';
  id: number;
  test?: (value: unknown) => boolean;
}

/** Tells whether two CSS values are one colour, which only a browser knows. */
export type SameColour = (a: string, b: string) => boolean;

export function matches(matcher: MatcherPlan, value: unknown, sameColour?: SameColour): boolean {
  switch (matcher.kind) {
    case 'equals':
      return value === matcher.value;
    case 'text':
      if (typeof value !== 'string') return false;
      return matcher.ignoreCase
        ? relates(foldCase(value), matcher.relation, foldCase(matcher.text))
        : relates(value, matcher.relation, matcher.text);
    case 'regExp':
      return typeof value === 'string' && new RegExp(matcher.source, matcher.flags).test(value);
    case 'range': {
      if (typeof value !== 'number') return false;
      const { min, max, inclusive } = matcher;
      if (inclusive && (value === min || value === max)) return true;
      return (min === undefined || value > min) && (max === undefined || value < max);
    }
    case 'nearestPixel':
      return typeof value === 'number' && Math.round(value) === Math.round(matcher.value);
    case 'cssValue':
      return typeof value === 'string' && (value === matcher.value || !!sameColour?.(value, matcher.value));
    case 'oneOf':
      return matcher.matchers.some((each) => matches(each, value, sameColour));
    case 'allOf':
      return matcher.matchers.every((each) => matches(each, value, sameColour));
    case 'not':
      return !matches(matcher.matcher, value, sameColour);
    case 'includes':
      return Array.isArray(value) && value.some((item) => matches(matcher.matcher, item));
    case 'items':
      if (!Array.isArray(value) || value.length !== matcher.items.length) return false;
      return matcher.ordered
        ? matcher.items.every((item, index) => matches(item, value[index]))
        : pairsUp(matcher.items, value);
    case 'fields':
      if (typeof value !== 'object' || value === null) return false;
      return matcher.fields.every(([name, field]) => matches(field, (value as Record<string, unknown>)[name]));
    case 'callback':
      if (!matcher.test) throw new Error('A callback can only be decided in Node');
      return matcher.test(value);
  }
}

// Going through upper case first makes "ß" equal "SS", and a final sigma equal any other.
function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase().replace(/ς/g, 'σ');
}

function relates(value: string, relation: TextRelation, text: string): boolean {
  switch (relation) {
    case 'equals':
      return value === text;
    case 'contains':
      return value.includes(text);
    case 'startsWith':
      return value.startsWith(text);
    case 'endsWith':
      return value.endsWith(text);
  }
}

/** Whether each matcher can have a value to itself. A first come, first served pass would miss some pairings. */
function pairsUp(matchers: MatcherPlan[], values: unknown[]): boolean {
  const owners: (MatcherPlan | undefined)[] = [];
  const place = (matcher: MatcherPlan, tried: boolean[]): boolean =>
    values.some((value, index) => {
      if (tried[index] || !matches(matcher, value)) return false;
      tried[index] = true;
      const owner = owners[index];
      if (owner && !place(owner, tried)) return false;
      owners[index] = matcher;
      return true;
    });
  return matchers.every((matcher) => place(matcher, []));
}
