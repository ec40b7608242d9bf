import { randomUUID } from 'node:crypto';
import { blame } from '../plan/finding.js';
import { Judge } from '../plan/judge.js';
import type { Chain, Plan } from '../plan/plan.js';
import type { Scene } from '../plan/scene.js';
import { settle } from '../plan/settle.js';
import type { Miss, Verdict } from '../plan/verdict.js';
import { Interrupted } from './channel.js';
import { UnsuitableElementError } from './errors.js';
import type { ElementReference } from './driver.js';
import type { Session } from './session.js';

export function pinOne(chain: Chain): Plan {
  return { kind: 'over', quantifier: 'one', chain, each: { kind: 'read', query: { fact: 'pin' } } };
}

export function pinnedChain(document: string, id: number): Chain {
  return [{ kind: 'select', selector: { by: 'pin', document, ids: [id] } }];
}

/** Takes one look in the current document. It is for use inside `session.run`. */
export async function lookHere(session: Session, plans: Plan[]): Promise<{ verdicts: Verdict[]; document: string }> {
  const reply = await session.channel.send('watch', {
    id: randomUUID(),
    subject: { plans },
    slice: 0,
    last: true,
    until: 'holds',
  });
  return { verdicts: (reply.answer.sightings[0]?.findings ?? []).map(reply.settle), document: reply.document };
}

/** Why a frame could not be entered. */
export type Barrier = { miss: Miss } | { obstacle: string };

/** Finds the one frame that a chain names in the current document. */
export async function findFrame(
  session: Session,
  chain: Chain,
  forInput: boolean,
): Promise<{ frame: ElementReference } | Barrier> {
  const tagName: Plan = { kind: 'over', quantifier: 'one', chain, each: { kind: 'read', query: { fact: 'tagName' } } };
  const { verdicts, document } = await lookHere(session, [pinOne(chain), tagName]);
  const [pin, tag] = verdicts as [Verdict, Verdict];
  if (!('observed' in pin && 'observed' in tag)) return pin as { miss: Miss };
  if (tag.observed !== 'iframe' && tag.observed !== 'frame') {
    throw new UnsuitableElementError(
      `The target given as a frame is a <${tag.observed as string}>, and not an <iframe>.`,
    );
  }
  const { answer, handle } = await session.channel.send('grab', {
    chain: pinnedChain(document, pin.observed as number),
    forInput,
  });
  if (!handle) throw new Interrupted('the frame was replaced');
  return answer === null ? { frame: handle } : { obstacle: `its frame cannot take input: ${answer}` };
}

/** Enters frames, outermost first, until the end of the current `session.run`. */
export async function visitFrames(session: Session, frames: Chain[], forInput = false): Promise<Barrier | undefined> {
  for (const [depth, chain] of frames.entries()) {
    const found = await findFrame(session, chain, forInput);
    if ('miss' in found && found.miss.because !== 'ambiguous') return { miss: { because: 'no-frame', depth } };
    if (!('frame' in found)) return found;
    await session.visitFrame(found.frame);
  }
  return undefined;
}

const unreachable = (): never => {
  throw new Error('An empty scene has no elements');
};
const EMPTY: Scene<null> = {
  select: () => [],
  merge: () => [],
  read: unreachable,
  explain: unreachable,
  preview: unreachable,
  idOf: unreachable,
};

/** In a frame that is not there, nothing is. Of several frames, nothing is known. */
export function judgeWithoutFrame(plan: Plan, miss: Miss): Verdict {
  if (miss.because === 'ambiguous') return { outcome: 'unknown', miss };
  return blame(settle(new Judge(EMPTY).judge(plan, null, false), new Map()), miss);
}
