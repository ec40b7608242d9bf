import { BrowseTheWeb } from '../../browser/browse-the-web.js';
import { Aimed } from '../../browser/aimed.js';
import { PageLookout } from '../../browser/page-lookout.js';
import { suspecting } from '../../browser/suspects.js';
import { watch } from '../../browser/watching.js';
import type { Mark, Purpose } from '../../plan/protocol.js';
import type { Observation, Unknown } from '../../plan/verdict.js';
import { fromPage, summariseMiss, table } from '../../predicates/explanation.js';
import { describeChain, requiringPins, type Locator } from '../../predicates/locator.js';
import { hasCallback } from '../../predicates/matcher.js';
import type { Actor } from '../../screenplay/actor.js';
import { formatDuration } from '../../screenplay/format-value.js';
import { recordDetail } from '../../screenplay/step-context.js';
import { UnsuitableElementError } from '../../browser/errors.js';
import { ActionFailedError, message, missError } from '../errors.js';
import { pinOne } from '../reading/find.js';
import { History } from '../waiting/history.js';

// The page cannot run a callback, so a target with one is pinned first, and pinned again this often.
const REPIN_MS = 250;

const MISSED = 'it moved, changed or was covered just before the input arrived';

export interface Act {
  locator: Locator;
  purpose: Purpose;
  /** As it follows "could not": `click on the save button`. */
  attempt: string;
  /** Sends the input. It runs again only if the input is known not to have arrived. */
  deliver: (aimed: Aimed) => Promise<void>;
}

/** Waits until the element is ready, and has the input delivered to it exactly once. */
export async function act(actor: Actor, { locator, purpose, attempt, deliver }: Act): Promise<Aimed> {
  const ability = BrowseTheWeb.as(actor);
  const { signal } = actor;
  const { timeout } = ability;
  const session = await ability.session();
  const failure = `${actor.name} could not ${attempt}`;
  const frames = locator.frames.map(({ chain }) => chain);
  const needsPin = hasCallback(locator.chain);

  async function untilDelivered(): Promise<Aimed> {
    const startedAt = performance.now();
    const end = startedAt + timeout;
    const history = new History(startedAt);
    let last: Observation | Unknown | undefined;
    let readyAt: number | undefined;

    async function aim(): Promise<Aimed | undefined> {
      const { chain } = requiringPins(
        needsPin ? await pinOne(actor, locator, { wait: true, since: startedAt, attempt }) : locator,
      );
      const deadline = needsPin ? Math.min(end, performance.now() + REPIN_MS) : end;
      const lookout = new PageLookout(session, frames, { aim: { chain, purpose } }, 'settled');

      for await (const { at, verdicts, handle, document } of watch(session, lookout, {
        deadline: () => deadline,
        signal,
      })) {
        const verdict = verdicts[0] as Observation | Unknown;
        if (verdict.outcome === 'holds' && handle) {
          history.add((readyAt = at), 'ready');
          lookout.handOver();
          return new Aimed(session, { id: lookout.id, frames, document, handle, mark: verdict.observed as Mark });
        }
        last = verdict.outcome === 'unknown' && needsPin ? { outcome: 'fails', observed: MISSED } : verdict;
        history.add(at, last.outcome === 'unknown' ? summariseMiss(last.miss) : fromPage(last.observed as string));
        if (verdict.outcome !== 'unknown') continue;
        if (needsPin) break;
        if (verdict.miss.because === 'ambiguous' || verdict.miss.because === 'detached')
          throw missError(failure, locator, verdict.miss, 0);
      }
      return undefined;
    }

    try {
      do {
        const aimed = await aim();
        if (aimed && (await aimed.send(deliver, signal)) === 'landed') return aimed;
        if (aimed) history.add(performance.now(), (last = { outcome: 'fails', observed: MISSED }).observed as string);
        readyAt = undefined;
      } while (performance.now() < end);
    } finally {
      const waited = Math.max(0, (readyAt ?? performance.now()) - startedAt);
      if (history.entries.length > 1 || readyAt === undefined)
        recordDetail({ kind: 'wait', timeout, waited, history: history.entries });
    }

    if (last?.outcome === 'unknown') throw missError(failure, locator, last.miss, timeout);
    const details = table([
      ['target', describeChain(locator)],
      ['because', fromPage(last?.observed as string)],
    ]);
    throw suspecting(
      locator,
      new ActionFailedError(message(`${failure} within ${formatDuration(timeout)}`, details, history.lines)),
    );
  }

  try {
    return await session.hands.take(untilDelivered);
  } catch (error) {
    throw error instanceof UnsuitableElementError
      ? suspecting(locator, new UnsuitableElementError(`${failure}: ${error.message}`))
      : error;
  }
}
