import type { Actor } from '../actors/actor.js';

/** Anything that an actor can perform. A description that starts with `#actor` gets the actor's name there. */
export interface Step<Result = unknown> {
  readonly description: string;
  performAs(actor: Actor): Result | Promise<Result>;
}

/** A value, or a question whose answer is that value. */
export type Answerable<T> = T | Step<T>;

export function isStep(value: unknown): value is Step {
  if ((typeof value !== 'object' && typeof value !== 'function') || value === null) return false;
  const { description, performAs } = value as Partial<Step>;
  return typeof performAs === 'function' && typeof description === 'string';
}
