import { randomUUID } from 'node:crypto';
import type { Chain } from '../plan/plan.js';
import type { Subject, WatchRequest } from '../plan/protocol.js';
import type { Verdict } from '../plan/verdict.js';
import { assemble } from './frame-groups.js';
import { judgeWithoutFrame, visitFrames, type Barrier } from './frames.js';
import type { Glimpse, Lookout, Report } from './lookout.js';
import type { Session } from './session.js';

/** Runs a watch in one document. */
export class PageLookout implements Lookout {
  readonly id = randomUUID();
  private running = false;
  private clockOffset = 0;
  private latest: Verdict[] | undefined;

  constructor(
    private readonly session: Session,
    private readonly frames: Chain[],
    private readonly subject: Subject,
    private readonly until: WatchRequest['until'],
  ) {}

  next(slice: number, last: boolean): Promise<Report> {
    const { id, session, subject, until } = this;
    return session.run(async () => {
      const barrier = await visitFrames(session, this.frames, 'aim' in subject);
      if (barrier) return { glimpses: [this.glimpseOf(barrier)], idle: true };

      this.running = true;
      const { answer, document, handle, settle } = await session.channel.send('watch', {
        id,
        subject,
        slice,
        last,
        until,
      });
      // An aim that has ended well leaves a guard in the page.
      this.running = !answer.ended || handle !== undefined;
      // One offset for the whole watch keeps the times between its looks exact.
      if (answer.fresh) this.clockOffset = performance.now() - answer.now;
      const offset = this.clockOffset;
      const { sightings, fresh, lookedAt } = answer;
      const earlier = this.latest;
      const remember = (verdicts: Verdict[]): Verdict[] => (this.latest = verdicts);

      function* glimpses(): Generator<Glimpse> {
        let verdicts = fresh ? undefined : earlier;
        for (const [index, { at, findings }] of sightings.entries()) {
          verdicts = remember(findings.map(settle));
          yield { at: at + offset, verdicts, document, handle, afterGap: fresh && index === 0 };
        }
        // The last state is known to have lasted until the last look.
        if (verdicts && lookedAt > (sightings.at(-1)?.at ?? 0))
          yield { at: lookedAt + offset, verdicts, document, afterGap: false };
      }
      return { glimpses: glimpses(), idle: false };
    });
  }

  /** From now on, it is for the caller to conclude the aim. */
  handOver(): void {
    this.running = false;
  }

  stop(): Promise<void> {
    const { id, session } = this;
    return session.run(async () => {
      if (!this.running) return;
      this.running = false;
      session.channel.leftovers.add(id);
      if (session.dismissesDialogs && (await session.dialogText()) !== undefined) return;
      if (!(await visitFrames(session, this.frames))) await session.channel.send('stop', { id });
    });
  }

  private glimpseOf(barrier: Barrier): Glimpse {
    const { subject } = this;
    const verdicts: Verdict[] =
      'obstacle' in barrier
        ? [{ outcome: 'fails', observed: barrier.obstacle }]
        : 'aim' in subject
          ? [{ outcome: 'unknown', miss: barrier.miss }]
          : subject.plans.map((plan) => assemble(plan, (leaf) => judgeWithoutFrame(leaf, barrier.miss)));
    return { at: performance.now(), verdicts, document: '', afterGap: false };
  }
}
