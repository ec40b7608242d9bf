import { Script } from 'node:vm';
import type { Query as QueryPlan, Value } from '../plan/query.js';
import { refuse, requireName } from '../screenplay/messages/arguments.js';
import { messageOf, UsageError } from '../screenplay/messages/errors.js';

/** What sort of value a query gives, which decides how an expected literal is checked and compared. */
export type Sort =
  'text' | 'string' | 'nullable' | 'css' | 'number' | 'boolean' | 'pixels' | 'list' | 'texts' | 'options' | 'any';

/** A fact that can be read from an element. `T` is the type of its value. */
export class Query<T> {
  /**
   * Defines a fact of your own, for `Read.from(target).query(q)` and `target.has().query(q, matcher)`.
   * The reader is the source text of a function from an element to data. It runs in the page, and sees
   * nothing of your module: `Query.define<number>('scroll offset', '(element) => element.scrollTop')`.
   * Its second argument has the page's `ReaderTools`.
   */
  static define<T extends Value = Value>(name: string, reader: string): Query<T> {
    const example = "Query.define('scroll offset', '(element) => element.scrollTop')";
    requireName('Query.define()', name, example);
    if (typeof reader !== 'string' || !/=>|^\s*function\b/.test(reader)) {
      refuse('Query.define()', 'the source text of a function', reader, example);
    }
    try {
      new Script(`(${reader}\n)`);
    } catch (error) {
      throw new UsageError(`The reader of "${name}" is not valid JavaScript: ${messageOf(error)}`);
    }
    return new Query(name, { fact: 'custom', reader: { name, source: reader } }, 'any');
  }

  /** @internal */
  static builtIn<T>(name: string, plan: QueryPlan, sort: Sort): Query<T> {
    return new Query(name, plan, sort);
  }

  /** Ties `T` to the class. There is no such property at run time. */
  declare protected readonly valueType: T;

  /** @internal */
  readonly plan: QueryPlan;

  /** @internal */
  readonly sort: Sort;

  private constructor(
    readonly name: string,
    plan: QueryPlan,
    sort: Sort,
  ) {
    this.plan = plan;
    this.sort = sort;
  }
}

export function requireQuery(what: string, query: unknown): void {
  if (!(query instanceof Query)) refuse(what, 'a query', query, "Query.define('name', '(element) => …')");
}
