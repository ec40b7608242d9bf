import { TIMED_OUT, withinTime } from './abortable.js';
import type { Actor } from './actor.js';
import { messageOf } from './errors.js';
import type { Evidence } from './evidence.js';

const PATIENCE_MS = 5000;

/** Asks each of the actor's abilities what it knows. It never fails, since that would hide the real error. */
export async function gatherEvidence(actor: Actor, error: unknown): Promise<Evidence[]> {
  const found = actor.abilities.map(async (ability): Promise<readonly Evidence[]> => {
    const missing = (text: string): Evidence[] => [
      { kind: 'text', name: `No evidence from ${ability.constructor.name}`, text },
    ];
    try {
      const evidence = await withinTime(Promise.resolve(ability.collectEvidence?.(error) ?? []), PATIENCE_MS);
      return evidence === TIMED_OUT ? missing(`It gave none within ${PATIENCE_MS / 1000} s.`) : evidence;
    } catch (problem) {
      return missing(messageOf(problem));
    }
  });
  return (await Promise.all(found)).flat();
}
