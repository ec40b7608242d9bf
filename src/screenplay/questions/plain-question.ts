import type { Actor } from '../actors/actor.js';
import { requireFunction, requireName } from '../messages/arguments.js';
import { censor } from '../messages/secrets.js';
import { CallSite } from '../steps/call-site.js';
import type { Answerable, Step } from '../steps/step.js';
import { adapt } from './question-adapter.js';

/** What every question can do. These names hide an answer's properties of the same names. */
export interface QuestionMethods<T> extends Step<T> {
  performAs(actor: Actor): Promise<T>;
  /** A question whose answer is this one's, converted: `count.as(Number)`. */
  as<U>(convert: (answer: T) => U | Promise<U>): Question<U>;
  /** The same question under another description. */
  describedAs(description: string): Question<T>;
}

type Hidden = keyof QuestionMethods<unknown> | keyof typeof Object.prototype | 'then' | 'toJSON' | symbol;

type Member<M> = [M] extends [(...args: infer Args) => infer Result]
  ? (...args: { [I in keyof Args]: Answerable<Args[I]> }) => Question<Awaited<Result>>
  : Question<M>;

type Members<T, Missing> = {
  readonly [K in Exclude<keyof T, Hidden>]: Member<
    T[K] | (T[K] extends (...args: never[]) => unknown ? never : Missing)
  >;
};

/**
 * A step that has an answer. The answer's properties and methods are questions too:
 * `user.handle.toUpperCase()` asks for the user, and answers with the handle in capitals.
 */
export type Question<T> = QuestionMethods<T> & Members<NonNullable<T>, T extends null | undefined ? undefined : never>;

export class PlainQuestion<T> implements QuestionMethods<T> {
  readonly #description: string;
  readonly #find: (actor: Actor) => T | Promise<T>;
  readonly #site = new CallSite();

  constructor(description: string, find: (actor: Actor) => T | Promise<T>) {
    this.#description = description;
    this.#find = find;
  }

  get description(): string {
    return censor(this.#description);
  }

  performAs(actor: Actor): Promise<T> {
    return this.#site.run(() => this.#find(actor));
  }

  as<U>(convert: (answer: T) => U | Promise<U>): Question<U> {
    requireFunction('as()', convert, 'question.as(Number)');
    return adapt(new PlainQuestion(this.#description, async (actor) => convert(await this.performAs(actor))));
  }

  describedAs(description: string): Question<T> {
    return adapt(new PlainQuestion(requireName('describedAs()', description), this.#find));
  }

  toString(): string {
    return this.description;
  }
}
