import { isMatching, P } from 'ts-pattern';
import type { Actor } from '../actors/actor.js';
import type { Evidence } from '../events/evidence.js';
import type { StepEvent } from '../events/step-events.js';
import { messageOf } from '../messages/errors.js';
import { formatValue } from '../messages/format-value.js';
import { TIMED_OUT, withinTime } from '../timing/abortable.js';

const PATIENCE_MS = 5000;

const EVIDENCE = P.array(
  P.union(
    { kind: 'text', name: P.string, text: P.string },
    {
      kind: 'picture',
      name: P.string,
      png: P.instanceOf(Uint8Array),
      highlight: P.optional({ x: P.number, y: P.number, width: P.number, height: P.number }),
    },
  ),
);

export interface Inquiry {
  readonly actor: Actor;
  readonly evidence: Promise<Evidence[]>;
}

/** Gathers evidence on each failure in a performance, since any of them may turn out to be the one that fails it. */
export class Investigation {
  private readonly culprits = new Map<unknown, Actor>();
  private readonly inquiries = new Map<unknown, Inquiry>();
  /** The inquiry into the last step, if that failed. */
  private latest: Inquiry | undefined;
  private lastActor: Actor | undefined;
  private busy: Promise<unknown> | undefined;

  /** Resolves when evidence can no longer be spoiled. */
  get settled(): Promise<unknown> | undefined {
    return this.busy;
  }

  witness(event: StepEvent): void {
    if (event.type === 'step-started') [this.lastActor, this.latest] = [event.actor, undefined];
    // The innermost step finishes first.
    else if (event.outcome === 'failed' && !this.culprits.has(event.error)) this.culprits.set(event.error, event.actor);
  }

  /** An error that no step threw may be one that wraps the last step's, or an assertion on what the last actor saw. */
  inquire(error: unknown): Inquiry | undefined {
    const culprit = this.culprits.get(error);
    const known = this.inquiries.get(error) ?? (culprit ? undefined : this.latest);
    const actor = culprit ?? this.lastActor;
    if (!actor) return undefined;
    const inquiry = known ?? { actor, evidence: gatherEvidence(actor, error) };
    this.inquiries.set(error, (this.latest = inquiry));
    this.busy = Promise.all([this.busy, inquiry.evidence]);
    return inquiry;
  }
}

/** Asks each of the actor's abilities what it knows. It never fails, since that would hide the real error. */
async function gatherEvidence(actor: Actor, error: unknown): Promise<Evidence[]> {
  const found = actor.abilities.map(async (ability): Promise<readonly Evidence[]> => {
    const missing = (text: string): Evidence[] => [
      { kind: 'text', name: `No evidence from ${ability.constructor.name}`, text },
    ];
    try {
      const evidence = await withinTime(Promise.resolve(ability.collectEvidence?.(error) ?? []), PATIENCE_MS);
      if (evidence === TIMED_OUT) return missing(`It gave none within ${PATIENCE_MS / 1000} s.`);
      const isSound: boolean = isMatching(EVIDENCE, evidence);
      return isSound ? evidence : missing(`What it gave is not a list of evidence: ${formatValue(evidence)}`);
    } catch (problem) {
      return missing(messageOf(problem));
    }
  });
  return (await Promise.all(found)).flat();
}
