import type { Plan } from '../plan/plan.js';
import type { Verdict } from '../plan/verdict.js';
import { assemble, type Group } from './frame-groups.js';
import { judgeWithoutFrame, lookHere, visitFrames } from './frames.js';
import type { Lookout, Report } from './lookout.js';
import type { Session } from './session.js';

/** Judges plans whose parts are in different frames. No one look sees them all, so it goes round until two rounds agree. */
export class Survey implements Lookout {
  constructor(
    private readonly session: Session,
    private readonly plans: Plan[],
    private readonly groups: Group[],
  ) {}

  async next(): Promise<Report> {
    const first = await this.round();
    const at = performance.now();
    const second = await this.round();
    // A part that changed between the rounds may never have held together with the others.
    const torn = second.some((verdict, index) => !sameOutcomes(verdict, first[index]));
    return { glimpses: torn ? [] : [{ at, verdicts: second, document: '', afterGap: false }], idle: true };
  }

  async stop(): Promise<void> {}

  private async round(): Promise<Verdict[]> {
    const { session } = this;
    const found = new Map<Plan, Verdict>();
    for (const { frames, leaves } of this.groups) {
      const verdicts = await session.run(async () => {
        const barrier = await visitFrames(session, frames);
        if (barrier && 'miss' in barrier) return leaves.map((leaf) => judgeWithoutFrame(leaf, barrier.miss));
        return (await lookHere(session, leaves)).verdicts;
      });
      leaves.forEach((leaf, index) => found.set(leaf, verdicts[index] as Verdict));
    }
    return this.plans.map((plan) => assemble(plan, (leaf) => found.get(leaf) as Verdict));
  }
}

function sameOutcomes(a: Verdict, b: Verdict | undefined): boolean {
  if (a.outcome !== b?.outcome) return false;
  return !('parts' in a && 'parts' in b) || a.parts.every((part, index) => sameOutcomes(part, b.parts[index]));
}
