import type { Actor } from '../screenplay/actors/actor.js';
import type { Persona } from '../screenplay/actors/cast.js';
import type { PerformanceResult } from '../screenplay/events/events.js';
import { requireOptions } from '../screenplay/messages/arguments.js';
import { UsageError } from '../screenplay/messages/errors.js';
import { currentPart } from '../screenplay/performances/part.js';
import type { Performance } from '../screenplay/performances/performance.js';
import { Screenplay, type ScreenplayOptions } from '../screenplay/performances/screenplay.js';
import type { Service } from '../screenplay/performances/services.js';
import { cleanUp } from '../screenplay/timing/clean-up.js';

/** How long a runner is to let the end of a scenario or run take. Closing a browser can outlast a test's own timeout. */
export const CLEAN_UP_MS = 120_000;

/** What the integrations with test runners have in common. `onStage` finds the scenario that the runner is in. */
export class Runner {
  private options: ScreenplayOptions = {};
  private screenplay: Screenplay | undefined;
  private cleanUpErrors: unknown[] = [];

  constructor(private readonly onStage: () => Performance | undefined) {}

  get play(): Screenplay {
    return (this.screenplay ??= Object.assign(new Screenplay(this.options), { onStage: this.onStage }));
  }

  private get here(): Pick<Performance, 'cast' | 'services'> {
    const part = currentPart();
    if (!part) return this.onStage() ?? this.play;
    if (part.performance) return part.performance;
    // A hook that has timed out must not leave an actor in the run's cast.
    part.signal.throwIfAborted();
    return { cast: part.cast ?? this.play.cast, services: this.play.services };
  }

  configure(options: ScreenplayOptions): void {
    requireOptions('configure()', options, ['reporters', 'prepare', 'personas']);
    if (this.screenplay)
      throw new UsageError('configure() came after the run had begun. Call it at the top level of a set-up file.');
    this.options = { ...this.options, ...options };
  }

  actorCalled(nameOrPersona: string | Persona): Actor {
    return this.here.cast.actor(nameOrPersona);
  }

  actorInTheSpotlight(): Actor {
    return this.here.cast.inTheSpotlight();
  }

  getService<T>(service: Service<T>): Promise<T> {
    return this.here.services.get(service);
  }

  /** A hook that threw here would keep later scenarios from running, so a failed clean-up fails the run at its end. */
  async finish(performance: Performance, result: PerformanceResult): Promise<void> {
    const { outcome, error, cleanUpError } = await performance.finish(result);
    if (outcome !== result.outcome || cleanUpError !== undefined) this.cleanUpErrors.push(cleanUpError ?? error);
  }

  async close(): Promise<void> {
    const { screenplay, cleanUpErrors } = this;
    this.screenplay = undefined;
    this.cleanUpErrors = [];
    await cleanUp([() => screenplay?.close(), ...cleanUpErrors.map((error) => () => Promise.reject(error as Error))]);
  }
}
