/**
 * A reply on its way to Node. A driver spends far longer on each byte than the page does on each
 * element, so lists of like things go column by column, and what repeats goes once.
 */
export type Packed = null | boolean | number | string | Packed[];

/** Starts a reply that is deflated, as pieces of base64 with commas between them. */
export const DEFLATED = '*';

// Every array starts with one of these.
const [LIST, OBJECT, NUMBER, SAME, TEXTS, AGAIN, OBJECTS, TUPLES, COUNTING, INTEGERS] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

const SHORTEST_COLUMN = 8;
const WIDEST_TUPLE = 64;
const LONGEST_SHARED_END = 100;
const JOINT = '|';

// The names in nearly every reply go as their places in this list.
const COMMON_KEYS = (
  'document secrets answer looks now lookedAt fresh ended at verdicts outcome observed parts miss because note ' +
  'point centre viewport pin isGuarded isHurried x y width height result stillFor arrival url referrer'
).split(' ');

function packKeys(keys: string[]): Packed {
  return keys.map((key) => (COMMON_KEYS.includes(key) ? COMMON_KEYS.indexOf(key) : key));
}

function unpackKeys(packed: Packed): string[] {
  return (packed as (string | number)[]).map((key) => (typeof key === 'number' ? (COMMON_KEYS[key] as string) : key));
}

type Fields = Record<string, unknown>;

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function keysOf(object: Fields): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

function sameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** What all the texts start with, and what they end with after that. Addresses, ids and labels often have much of both. */
function sharedEnds(texts: string[]): [string, string] {
  let start = (texts[0] as string).slice(0, LONGEST_SHARED_END);
  for (const text of texts) while (!text.startsWith(start)) start = start.slice(0, -1);
  let end = (texts[0] as string).slice(start.length).slice(-LONGEST_SHARED_END);
  for (const text of texts) while (!text.endsWith(end) || start.length + end.length > text.length) end = end.slice(1);
  return [start, end];
}

export function pack(root: unknown): Packed {
  const columns: unknown[][] = [];

  function one(value: unknown): Packed {
    if (Array.isArray(value)) return (value.length >= SHORTEST_COLUMN && column(value)) || [LIST, ...value.map(one)];
    if (isObject(value)) {
      const keys = keysOf(value);
      return [OBJECT, packKeys(keys), ...keys.map((key) => one(value[key]))];
    }
    if (typeof value === 'number' && !Number.isFinite(value)) return [NUMBER, String(value)];
    return (value ?? null) as Packed;
  }

  function column(items: unknown[]): Packed | undefined {
    const [first] = items;
    if (items.every((item) => item === first)) return [SAME, items.length, one(first)];

    if (isObject(first)) {
      const keys = keysOf(first);
      if (!items.every((item) => isObject(item) && sameItems(keysOf(item), keys))) return undefined;
      return [OBJECTS, items.length, keys, ...keys.map((key) => one(items.map((item) => (item as Fields)[key])))];
    }
    if (Array.isArray(first)) {
      const { length } = first;
      if (length > WIDEST_TUPLE || !items.every((item) => Array.isArray(item) && item.length === length))
        return undefined;
      return [TUPLES, items.length, ...first.map((_, index) => one(items.map((item) => (item as unknown[])[index])))];
    }

    if (Number.isSafeInteger(first) && items.every((item, index) => item === (first as number) + index))
      return [COUNTING, items.length, first as number];
    const isText = items.every((item) => typeof item === 'string' && !item.includes(JOINT));
    if (!isText && !items.every(Number.isInteger)) return undefined;
    const earlier = columns.slice(-SHORTEST_COLUMN).find((other) => sameItems(other, items));
    if (earlier) return [AGAIN, columns.lastIndexOf(earlier)];
    columns.push(items);
    if (!isText) return [INTEGERS, items.join(JOINT)];
    const [start, end] = sharedEnds(items as string[]);
    const middles = (items as string[]).map((text) => text.slice(start.length, text.length - end.length));
    return [TEXTS, start, end, middles.join(JOINT)];
  }

  return one(root);
}

export function unpack(root: Packed): unknown {
  const columns: unknown[][] = [];

  const column = (items: unknown[]): unknown[] => (columns.push(items), items);

  function one(packed: Packed): unknown {
    if (!Array.isArray(packed)) return packed;
    const [tag, first, second] = packed as [number, Packed, Packed];
    const from = (start: number): unknown[][] => packed.slice(start).map(one) as unknown[][];
    const rows = <T>(make: (row: number) => T): T[] =>
      Array<null>(first as number)
        .fill(null)
        .map((_, row) => make(row));
    switch (tag) {
      case OBJECT: {
        const values = from(2);
        return Object.fromEntries(unpackKeys(first).map((key, index) => [key, values[index]]));
      }
      case NUMBER:
        return Number(first);
      case SAME:
        return Array<unknown>(first as number).fill(one(second));
      case INTEGERS:
        return column((first as string).split(JOINT).map(Number));
      case TEXTS: {
        const [, start, end, middles] = packed as [number, string, string, string];
        return column(middles.split(JOINT).map((middle) => start + middle + end));
      }
      case COUNTING:
        return rows((row) => (second as number) + row);
      case AGAIN:
        return columns[first as number]?.slice();
      case OBJECTS: {
        const values = from(3);
        return rows((row) => recordOf(second as string[], values, row));
      }
      case TUPLES: {
        const values = from(2);
        return rows((row) => values.map((each) => each[row]));
      }
      default:
        return from(1);
    }
  }

  return one(root);
}

function recordOf(keys: string[], columns: unknown[][], row: number): Fields {
  if (keys.includes('__proto__')) return Object.fromEntries(keys.map((key, index) => [key, columns[index]?.[row]]));
  const record: Fields = {};
  keys.forEach((key, index) => (record[key] = columns[index]?.[row]));
  return record;
}
