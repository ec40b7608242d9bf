import { Aimed, CHANGED } from '../../browser/input/aimed.js';
import { BrowseTheWeb } from '../../browser/browse-the-web.js';
import { UnsuitableElementError } from '../../browser/errors.js';
import { PageLookout } from '../../browser/watching/page-lookout.js';
import type { Session } from '../../browser/session.js';
import { suspecting } from '../../browser/evidence/suspects.js';
import { watch } from '../../browser/watching/watching.js';
import type { Mark, Purpose } from '../../plan/protocol.js';
import type { Miss, Observation, Unknown } from '../../plan/verdict.js';
import { fromPage, summariseMiss, table } from '../../predicates/explanation.js';
import { describeChain, requiringPins, type Locator } from '../../predicates/locator.js';
import { hasCallback } from '../../predicates/matcher.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import { formatDuration } from '../../screenplay/messages/format-value.js';
import { recordDetail } from '../../screenplay/steps/step-context.js';
import { ActionFailedError, message, missError } from '../errors.js';
import { pinOne } from '../reading/find.js';
import { History } from '../waiting/history.js';

// The page cannot run a callback, so a target with one is pinned first, and pinned again this often.
const REPIN_MS = 250;

export interface Act {
  locator: Locator;
  purpose: Purpose;
  /** As it follows "could not": `click on the save button`. */
  attempt: string;
  /** Sends the input. It runs again only if the input is known not to have arrived. */
  deliver: (aimed: Aimed) => Promise<void>;
  /** Called when the element is not ready, and is a password field. */
  onPasswordField?: () => void;
}

/** Waits until the element is ready, and has the input delivered to it exactly once. */
export async function act(actor: Actor, plan: Act): Promise<Aimed> {
  const ability = BrowseTheWeb.as(actor);
  const session = await ability.session();
  return session.hands.take(() => new Attempt(actor, session, ability.timeout, plan).run());
}

class Attempt {
  private readonly startedAt = performance.now();
  private readonly history = new History(this.startedAt);
  /** What last kept the input from the element. */
  private hindrance: Miss | string = CHANGED;
  private readyAt: number | undefined;

  constructor(
    private readonly actor: Actor,
    private readonly session: Session,
    private readonly timeout: number,
    private readonly act: Act,
  ) {}

  async run(): Promise<Aimed> {
    const { timeout, history } = this;
    try {
      do {
        const aimed = await this.aim();
        if (aimed && (await this.deliver(aimed))) return aimed;
      } while (performance.now() < this.startedAt + timeout);
      throw this.error(timeout);
    } catch (error) {
      if (!(error instanceof UnsuitableElementError)) throw error;
      throw suspecting(this.act.locator, new UnsuitableElementError(`${this.failure}: ${error.message}`));
    } finally {
      const waited = Math.max(0, (this.readyAt ?? performance.now()) - this.startedAt);
      if (history.entries.length > 1 || this.readyAt === undefined)
        recordDetail({ kind: 'wait', timeout, waited, history: history.entries });
    }
  }

  private get failure(): string {
    return `${this.actor.name} could not ${this.act.attempt}`;
  }

  private async aim(): Promise<Aimed | undefined> {
    const { actor, session, startedAt } = this;
    const { locator, purpose, attempt, onPasswordField } = this.act;
    const needsPin = hasCallback(locator.chain);
    const { chain } = requiringPins(
      needsPin ? await pinOne(actor, locator, { wait: true, since: startedAt, attempt }) : locator,
    );
    const end = Math.min(startedAt + this.timeout, needsPin ? performance.now() + REPIN_MS : Infinity);
    const frames = locator.frames.map((frame) => frame.chain);
    const lookout = new PageLookout(session, frames, { aim: { chain, purpose } }, 'settled');

    for await (const { at, verdicts, handle, document } of watch(session, lookout, {
      deadline: () => end,
      signal: actor.signal,
    })) {
      const verdict = verdicts[0] as Observation | Unknown;
      if (verdict.outcome === 'unknown') {
        this.hinder(at, needsPin ? CHANGED : verdict.miss);
        if (needsPin) break;
        if (verdict.miss.because === 'ambiguous' || verdict.miss.because === 'detached') throw this.error(0);
      } else if (verdict.outcome === 'holds' && handle) {
        this.history.add((this.readyAt = at), 'ready');
        lookout.handOver();
        return new Aimed(session, {
          id: lookout.id,
          purpose,
          frames,
          document,
          handle,
          mark: verdict.observed as Mark,
        });
      } else {
        if (verdict.secret) onPasswordField?.();
        this.hinder(at, verdict.observed as string);
      }
    }
    return undefined;
  }

  private async deliver(aimed: Aimed): Promise<boolean> {
    const landing = await aimed.send(this.act.deliver, this.actor.signal);
    if (landing.result === 'landed') return true;
    this.hinder(performance.now(), landing.because);
    // After `SwitchTo.frame`, nobody has checked the page around the frame, and the input may have gone there.
    const mayHaveStrayed = landing.result === 'unseen' && aimed.mark.inFrame && aimed.aim.frames.length === 0;
    if (landing.result === 'broken' || mayHaveStrayed) throw this.error(undefined);
    return false;
  }

  private hinder(at: number, hindrance: Miss | string): void {
    this.hindrance = hindrance;
    this.readyAt = undefined;
    this.history.add(at, typeof hindrance === 'string' ? fromPage(hindrance) : summariseMiss(hindrance));
  }

  private error(waited: number | undefined): Error {
    const { hindrance, failure } = this;
    const { locator } = this.act;
    if (typeof hindrance !== 'string') return missError(failure, locator, hindrance, waited ?? 0);
    const details = table([
      ['target', describeChain(locator)],
      ['because', fromPage(hindrance)],
    ]);
    const headline = waited === undefined ? failure : `${failure} within ${formatDuration(waited)}`;
    return suspecting(locator, new ActionFailedError(message(headline, details, this.history.lines)));
  }
}
