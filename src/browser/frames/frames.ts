import { randomUUID } from 'node:crypto';
import { blame } from '../../plan/finding.js';
import { Judge, judgeAbsent } from '../../plan/judge.js';
import { someNode, type Chain, type Plan } from '../../plan/plan.js';
import type { Facts } from '../../plan/query.js';
import type { Scene } from '../../plan/scene.js';
import { settle } from '../../plan/settle.js';
import type { Miss, Observation, Verdict } from '../../plan/verdict.js';
import { Interrupted } from '../engine/channel.js';
import type { ElementReference } from '../port/driver.js';
import { UnsuitableElementError } from '../errors.js';
import type { Session } from '../session.js';

/** Takes one look in the current document. It is for use inside `session.run`. */
export async function lookHere(
  session: Session,
  plans: Plan[],
  hidden?: string,
): Promise<{ verdicts: Verdict[]; document: string }> {
  const reply = await session.channel.send('watch', {
    id: randomUUID(),
    subject: { plans, hidden },
    slice: 0,
    last: true,
    until: 'holds',
  });
  return { verdicts: (reply.answer.sightings[0]?.findings ?? []).map(reply.settle), document: reply.document };
}

interface Frame {
  handle: ElementReference;
  pinned: Chain;
  /** Why the frame is not visible, if it is not. */
  hidden: string | undefined;
}

/** Finds the one frame that a chain names in the current document. */
export async function findFrame(session: Session, chain: Chain): Promise<Frame | { miss: Miss }> {
  const reading = (fact: keyof Facts): Plan => ({ kind: 'read', query: { fact } });
  const isVisible: Plan = { kind: 'compare', subject: reading('visibility'), matcher: { kind: 'equals', value: true } };
  const plans = [reading('pin'), reading('tagName'), isVisible].map((each): Plan => ({
    kind: 'over',
    quantifier: 'one',
    chain,
    each,
  }));
  const { verdicts, document } = await lookHere(session, plans);
  if (verdicts[0]?.outcome === 'unknown') return verdicts[0] as { miss: Miss };

  const [pin, tag, visibility] = verdicts as [Observation, Observation, Observation];
  if (tag.observed !== 'iframe' && tag.observed !== 'frame') {
    throw new UnsuitableElementError(
      `The target given as a frame is a <${tag.observed as string}>, and not an <iframe>.`,
    );
  }
  const pinned: Chain = [{ kind: 'select', selector: { by: 'pin', document, ids: [pin.observed as number] } }];
  const { handle } = await session.channel.send('grab', { chain: pinned });
  if (!handle) throw new Interrupted('the frame was replaced');
  return {
    handle,
    pinned,
    hidden: visibility.outcome === 'holds' ? undefined : `its frame is not visible: ${visibility.note}`,
  };
}

/** The frames that were entered, or why one could not be. */
export type Visit = { entered: Chain[]; hidden: string | undefined } | { miss: Miss };

/** Enters frames, outermost first, until the end of the current `session.run`. */
export async function visitFrames(session: Session, frames: Chain[]): Promise<Visit> {
  const entered: Chain[] = [];
  let hidden: string | undefined;
  for (const [depth, chain] of frames.entries()) {
    const found = await findFrame(session, chain);
    if ('miss' in found) return found.miss.because === 'ambiguous' ? found : { miss: { because: 'no-frame', depth } };
    await session.enterFrame(found.handle);
    entered.push(found.pinned);
    hidden ??= found.hidden;
  }
  return { entered, hidden };
}

const unreachable = (): never => {
  throw new Error('An empty scene has no elements');
};
const EMPTY: Scene<null> = {
  select: () => [],
  merge: () => [],
  objection: unreachable,
  read: unreachable,
  explain: unreachable,
  isSecret: unreachable,
  preview: unreachable,
  idOf: unreachable,
};

/** In a frame that is not there, nothing is. Of several frames, nothing is known. */
export function judgeWithoutFrame(plan: Plan, miss: Miss): Verdict {
  if (miss.because === 'ambiguous') return { outcome: 'unknown', miss };
  const isAboutElements = someNode(plan, ({ kind }) => kind === 'over');
  return blame(
    settle(isAboutElements ? new Judge(EMPTY).judge(plan, null, false) : judgeAbsent(plan, miss), new Map()),
    miss,
  );
}
