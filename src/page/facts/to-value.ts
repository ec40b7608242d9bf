import type { Value } from '../../plan/query.js';
import { listOf } from '../dom.js';
import { refuse } from '../refused.js';
import { nameOf } from './markup.js';

const DEEPEST = 32;
const MOST_VALUES = 1_000_000;

/** Makes data of anything that a page's script can hold. What is not data becomes a description of itself. */
export function toValue(start: unknown): Value {
  let count = 0;

  function convert(value: unknown, parents: unknown[]): Value {
    if (++count > MOST_VALUES)
      refuse('too-many', `The value has more than ${MOST_VALUES} parts. Read a smaller piece of it.`);
    if (value === undefined || value === null) return null;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
    if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
    if (typeof value === 'function') return '[function]';
    if (parents.includes(value)) return '[circular]';
    if (parents.length > DEEPEST) return '[too deep]';

    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (kind === 'Window') return '[window]';
    if (kind === 'Date') return Number.isNaN(Number(value)) ? null : (value as Date).toISOString();
    if ('nodeType' in (value as object) && 'ownerDocument' in (value as object))
      return `[${/Element$/.test(kind) ? nameOf(value as Element) : kind}]`;

    const path = [...parents, value];
    const inner = (item: unknown): Value => convert(item, path);
    if (kind === 'Set' || kind === 'Map') return [...(value as Iterable<unknown>)].map(inner);
    if (kind !== 'Object' && typeof (value as ArrayLike<unknown>).length === 'number')
      return listOf(value as ArrayLike<unknown>).map(inner);

    const record = Object.create(null) as Record<string, Value>;
    // `for…in` also reaches the getters of such as `ValidityState`.
    for (const key in value) {
      const item = (value as Record<string, unknown>)[key];
      if (typeof item !== 'function' && item !== undefined) record[key] = inner(item);
    }
    return record;
  }

  return convert(start, []);
}
