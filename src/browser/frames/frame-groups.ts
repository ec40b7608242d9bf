import { isDeepStrictEqual } from 'node:util';
import type { Chain, Plan } from '../../plan/plan.js';
import { combine, type Verdict } from '../../plan/verdict.js';

/** The parts of some plans that are judged in one frame. */
export interface Group {
  frames: Chain[];
  leaves: Plan[];
}

/** A plan's verdict, from the verdicts on its parts. */
export function assemble(plan: Plan, judgeLeaf: (leaf: Plan) => Verdict): Verdict {
  if (plan.kind !== 'combine') return judgeLeaf(plan);
  return combine(
    plan.operator,
    plan.parts.map((part) => assemble(part, judgeLeaf)),
  );
}

export function groupByFrame(plans: Plan[]): Group[] {
  const leavesOf = (plan: Plan): Plan[] => (plan.kind === 'combine' ? plan.parts.flatMap(leavesOf) : [plan]);
  const framesOf = (plan: Plan): Chain[] =>
    plan.kind === 'framed' ? plan.frames : plan.kind === 'compare' ? framesOf(plan.subject) : [];

  const groups: Group[] = [];
  for (const leaf of plans.flatMap(leavesOf)) {
    const frames = framesOf(leaf);
    const group = groups.find((each) => isDeepStrictEqual(each.frames, frames));
    if (group) group.leaves.push(leaf);
    else groups.push({ frames, leaves: [leaf] });
  }
  return groups;
}
