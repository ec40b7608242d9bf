import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Actor } from './actor.js';
import { refuse } from './arguments.js';
import type { Audience } from './audience.js';
import { Troupe, type Cast, type Preparation } from './cast.js';
import { cleanUp } from './clean-up.js';
import { StagecueError, UsageError } from './errors.js';
import type { PerformanceInfo, PerformanceResult } from './events.js';
import type { Evidence } from './evidence.js';
import { formatDuration } from './format-value.js';
import { gatherEvidence } from './investigation.js';
import { ServiceScope, type Services } from './services.js';
import type { Venue } from './step-context.js';

/** A performance ran past its timeout. */
export class PerformanceTimeoutError extends StagecueError {}

/** The settings of one performance. */
export interface PerformanceOptions {
  /** Stops the performance after this many ms. By default it has no limit. */
  timeout?: number;
  /** Stops the performance when it aborts. */
  signal?: AbortSignal;
  tags?: readonly string[];
}

/** What a run shares with its performances. */
export interface Production {
  audience: Audience;
  services: ServiceScope;
  cast: Troupe;
  prepare: Preparation | undefined;
}

export class Skipped extends Error {}

/** The performance that the running code is part of, and the signal that it had when that code began. */
export const performing = new AsyncLocalStorage<{ performance: Performance; signal: AbortSignal } | undefined>();

/** One run of one scenario, with actors and services of its own. */
export class Performance implements PerformanceInfo {
  readonly id: string = randomUUID();
  /** From the outermost, such as the feature, to the scenario. */
  readonly names: readonly string[];
  readonly tags: readonly string[];
  readonly cast: Cast;
  readonly services: Services;

  /** @internal */
  readonly venue: Venue;

  readonly #audience: Audience;
  readonly #cleanUps: (() => unknown)[];
  readonly #stopListening: () => void;
  readonly #startedAt = performance.now();
  #controller = newController();
  #state: 'running' | PerformanceResult['outcome'] = 'running';
  #ending: Promise<PerformanceResult> | undefined;
  #lastActor: Actor | undefined;
  #inquiry: { actor: Actor; error: unknown; isLatest: boolean; evidence: Promise<Evidence[]> } | undefined;

  /** @internal */
  constructor(names: readonly string[], { timeout, signal, tags = [] }: PerformanceOptions, production: Production) {
    const { audience, prepare } = production;
    this.names = names;
    this.tags = [...tags];
    this.#audience = audience;
    this.venue = this.#makeVenue();

    const services = new ServiceScope(production.services);
    const announce = (type: 'actor-entered' | 'actor-dismissed', actor: Actor): void =>
      audience.announce({ type, performance: this, actor });
    const cast = new Troupe({ services, prepare, venue: () => this.venue, announce, lasting: production.cast });
    this.services = services;
    this.cast = cast;
    this.#cleanUps = [() => cast.dismiss(), () => services.close()];

    const timeOut = (): void =>
      this.#controller.abort(
        new PerformanceTimeoutError(`"${names.join(' › ')}" timed out after ${formatDuration(timeout ?? 0)}`),
      );
    const relay = (): void => this.#controller.abort(signal?.reason);
    const timer = timeout === undefined ? undefined : setTimeout(timeOut, timeout);
    if (signal?.aborted) relay();
    signal?.addEventListener('abort', relay);
    this.#stopListening = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', relay);
    };
    audience.announce({ type: 'performance-started', performance: this });
  }

  get state(): 'running' | PerformanceResult['outcome'] {
    return this.#state;
  }

  /** Aborts when the performance times out, is stopped, or ends. */
  get signal(): AbortSignal {
    const current = performing.getStore();
    return current?.performance === this ? current.signal : this.#controller.signal;
  }

  /** Ends the scenario's logic here, with the outcome `skipped`. */
  readonly skip = (): never => {
    throw new Skipped('The scenario was skipped');
  };

  /** Ends a performance that `begin` started: stops its steps, dismisses its actors, and disposes its services. */
  finish(result: Pick<PerformanceResult, 'outcome' | 'error'> = { outcome: 'passed' }): Promise<PerformanceResult> {
    if (!['passed', 'failed', 'skipped'].includes((result as Partial<PerformanceResult> | null)?.outcome ?? '')) {
      refuse('finish()', 'an outcome', result, "finish({ outcome: 'failed', error })");
    }
    if (this.#ending) throw new UsageError(`"${this.names.join(' › ')}" has been finished already.`);
    return (this.#ending = this.#end(result));
  }

  /** @internal Resolves when the performance is over. If nobody has ended it, it fails with this error. */
  ended(error: unknown): Promise<PerformanceResult> {
    return this.#ending ?? this.finish({ outcome: 'failed', error });
  }

  /** @internal Runs code as part of this performance, so that it cannot stray into the next. */
  enter<T>(work: () => T): T {
    return performing.run({ performance: this, signal: this.#controller.signal }, work);
  }

  /** @internal Stops the code that is running, and lets what a runner calls next, such as its hooks, go on. */
  interrupt(reason: unknown): void {
    const stopped = this.#controller;
    if (stopped.signal.aborted) return;
    this.#controller = newController();
    stopped.abort(reason);
  }

  async #end(given: Pick<PerformanceResult, 'outcome' | 'error'>): Promise<PerformanceResult> {
    const { signal } = this.#controller;
    let result: PerformanceResult =
      signal.aborted && given.outcome === 'passed' ? { outcome: 'failed', error: signal.reason } : given;
    this.#stopListening();
    this.#controller.abort(
      result.error ?? new UsageError('The scenario ended while a step was running. Is an await missing?'),
    );
    const duration = performance.now() - this.#startedAt;

    if (result.outcome === 'failed') await this.#presentEvidence(result.error);
    try {
      await cleanUp(this.#cleanUps);
    } catch (error) {
      result = result.outcome === 'failed' ? { ...result, cleanUpError: error } : { outcome: 'failed', error };
    }
    this.#state = result.outcome;
    this.#audience.announce({ type: 'performance-finished', performance: this, duration, ...result });
    await this.#audience.caughtUp();
    return result;
  }

  #makeVenue(): Venue {
    const signal = (): AbortSignal => this.signal;
    return {
      get signal() {
        return signal();
      },
      isReported: !this.#audience.isEmpty,
      announce: (event) => {
        if (event.type === 'step-started') this.#lastActor = event.actor;
        if (event.type === 'step-started' && this.#inquiry) this.#inquiry.isLatest = false;
        if (this.#state === 'running') this.#audience.announce({ ...event, performance: this });
      },
      investigate: async (actor, error) => {
        if (this.#audience.isEmpty || this.#ending || (this.#inquiry && this.#inquiry.error === error)) return;
        this.#inquiry = { actor, error, isLatest: true, evidence: gatherEvidence(actor, error) };
        await this.#inquiry.evidence;
      },
    };
  }

  /** What was gathered when the step failed, if that is the failure. An assertion outside any step has gathered nothing. */
  async #presentEvidence(error: unknown): Promise<void> {
    const inquiry = this.#inquiry;
    const earlier = inquiry && (inquiry.error === error || inquiry.isLatest) ? inquiry : undefined;
    const actor = earlier?.actor ?? this.#lastActor;
    if (!actor || this.#audience.isEmpty) return;
    const evidence = await (earlier?.evidence ?? gatherEvidence(actor, error));
    if (evidence.length > 0)
      this.#audience.announce({ type: 'evidence-collected', performance: this, actor, evidence });
  }
}

function newController(): AbortController {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return controller;
}
