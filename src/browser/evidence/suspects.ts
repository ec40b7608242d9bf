import type { Locator } from '../../predicates/locator.js';

const suspects = new WeakMap<object, Locator>();

/** Remembers which target an error is about, so that a report can show that element. */
export function suspecting<E extends Error>(locator: Locator | undefined, error: E): E {
  if (locator) suspects.set(error, locator);
  return error;
}

export function suspectOf(error: unknown): Locator | undefined {
  return typeof error === 'object' && error !== null ? suspects.get(error) : undefined;
}
