import type { Actor } from '../actors/actor.js';
import { refuse, requireStep } from '../messages/arguments.js';
import { UnableToPerformError } from '../messages/errors.js';
import { isPlainObject } from '../messages/format-value.js';
import { stepContext } from './step-context.js';
import type { Step } from './step.js';

/** Checks the implementations of a step, and gives the way to pick one for an actor. */
export function byLevel<S extends Step>(
  what: string,
  description: string,
  implementations: Record<string, S>,
): (actor: Actor) => S {
  if (!isPlainObject(implementations) || Object.keys(implementations).length === 0) {
    refuse(what, 'a step for each level', implementations, '{ ui: clickThrough, api: sendRequest }');
  }
  const steps = new Map(Object.entries(implementations));
  for (const [level, step] of steps) requireStep(`"${level}" in ${what}`, step);

  return (actor) => {
    const available = actor.levels.filter((level) => steps.has(level));
    const level = stepContext.getStore()?.step.phase === 'given' ? available.at(-1) : available[0];
    if (level !== undefined) return steps.get(level) as S;
    const allowed = actor.levels.join(', ') || "none (set them with atLevels('ui', 'api'))";
    throw new UnableToPerformError(
      `${actor.name} has no way to perform "${description}". Its levels: ${[...steps.keys()].join(', ')}. ${actor.name}'s levels: ${allowed}.`,
    );
  };
}
