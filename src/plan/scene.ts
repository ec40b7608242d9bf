import type { SameColour } from './matcher.js';
import type { ElementId, Plan, Selector } from './plan.js';
import type { Query, Value } from './query.js';

/** Thrown by a read to say that nothing can be known of the target that it is part of. */
export class Unsuitable extends Error {}

/** One state of a page, as the judge sees it. `E` is an element, or the document. */
export interface Scene<E> {
  /** The matches inside a scope, in document order. */
  select(selector: Selector, scope: E): E[];
  /** Joins what was found in each of several scopes: in document order, without repeats. */
  merge(scopes: E[], found: E[][]): E[];
  /** A quick test that every element of which the predicate holds will pass. */
  sieve?(test: Plan): ((element: E) => boolean) | undefined;
  /** Why the element has no such fact, if it has none. */
  objection(query: Query, element: E): string | undefined;
  read(query: Query, element: E): Value;
  /** Says why a fact has its value, where there is more to say. */
  explain(query: Query, element: E): string | undefined;
  isSecret(query: Query, element: E): boolean;
  preview(element: E): string;
  idOf(element: E): ElementId;
  sameColour?: SameColour;
}
