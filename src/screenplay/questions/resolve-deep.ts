import type { Actor } from '../actors/actor.js';
import { UsageError } from '../messages/errors.js';
import { isPlainObject } from '../messages/format-value.js';
import { isStep, type Step } from '../steps/step.js';

/** `T`, with every question in it replaced by its answer. */
export type Answered<T> =
  T extends Step<infer Answer>
    ? Answer
    : T extends Date | RegExp | ((...args: never[]) => unknown) | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? T
      : { -readonly [K in keyof T]: Answered<T[K]> };

/** Some of `T`, with a question allowed at any depth. */
export type Overrides<T> =
  | Step<T>
  | (T extends readonly unknown[] | Date ? T : T extends object ? { readonly [K in keyof T]?: Overrides<T[K]> } : T);

/** Answers the questions in arrays and plain objects, in order, and leaves the original as it is. */
export async function resolveDeep(actor: Actor, value: unknown, parents: unknown[] = []): Promise<unknown> {
  if (isStep(value)) return actor.asks(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (parents.includes(value))
    throw new UsageError('The questions in an object that contains itself cannot be answered.');

  const entries: [string, unknown][] = [];
  for (const [key, item] of Object.entries(value))
    entries.push([key, await resolveDeep(actor, item, [...parents, value])]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Plain objects merge key by key. Anything else, an array too, is replaced. */
export function merge(base: unknown, override: unknown): unknown {
  if (!isPlainObject(base) || !isPlainObject(override)) return override;
  const changed = Object.entries(override).map(([key, item]) => [
    key,
    merge(Object.hasOwn(base, key) ? base[key] : undefined, item),
  ]);
  return Object.fromEntries([...Object.entries(base), ...changed] as [string, unknown][]);
}
