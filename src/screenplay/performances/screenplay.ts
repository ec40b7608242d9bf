import { register, Troupe, type Cast, type Company, type Persona, type Preparation } from '../actors/cast.js';
import { Audience } from '../events/audience.js';
import type { PerformanceResult, Reporter, ReporterModule } from '../events/events.js';
import { refuse, requireDuration, requireFunction, requireOptions } from '../messages/arguments.js';
import { UsageError } from '../messages/errors.js';
import { ALONE, type Venue } from '../steps/step-context.js';
import { abortable } from '../timing/abortable.js';
import { cleanUp } from '../timing/clean-up.js';
import { currentPart } from './part.js';
import { Performance, Skipped, type PerformanceOptions, type Production } from './performance.js';
import { ServiceScope, type Services } from './services.js';

/** The settings of a run. */
export interface ScreenplayOptions {
  reporters?: readonly (Reporter | ReporterModule)[];
  /** Prepares every actor. A persona's own preparation comes after it. */
  prepare?: Preparation;
  /** An actor who is asked for by the name of one of these is made from it. */
  personas?: readonly Persona[];
}

/** What happens in a scenario: a function, or an object with a `perform` method. */
export type Scenario = ((performance: Performance) => unknown) | { perform(performance: Performance): unknown };

/** A run of scenarios, which share its reporters and run services and nothing else. They may run at the same time. */
export class Screenplay implements AsyncDisposable {
  /** Actors made here last for the run, and every scenario's cast finds them by name. */
  readonly cast: Cast;

  /** The run services. */
  readonly services: Services;

  /** @internal The performance that a test runner is in, if one can tell. */
  onStage: (() => Performance | undefined) | undefined;

  readonly #production: Production;
  readonly #company: Company;
  readonly #running = new Set<Performance>();
  #closing: Promise<void> | undefined;

  constructor(options: ScreenplayOptions = {}) {
    requireOptions('new Screenplay()', options, ['reporters', 'prepare', 'personas']);
    const { reporters = [], prepare } = options;
    if (prepare !== undefined)
      requireFunction('The option prepare', prepare, '(actor) => actor.whoCan(BrowseTheWeb.withChrome())');

    const personas = register(options.personas ?? []);
    const audience = new Audience(reporters);
    const services = new ServiceScope();
    const backstage: Venue = {
      ...ALONE,
      get signal() {
        return currentPart()?.signal ?? ALONE.signal;
      },
      announce: (event) => audience.announce({ ...event, performance: undefined }),
    };
    this.#company = {
      services,
      prepare,
      personas,
      venue: () => this.#current()?.venue ?? backstage,
      announce: (type, actor) => audience.announce({ type, performance: undefined, actor }),
    };
    const cast = new Troupe(this.#company);
    this.cast = cast;
    this.services = services;
    this.#production = { audience, services, cast, prepare, personas };
    audience.announce({ type: 'run-started' });
  }

  /** Performs a scenario. A failure is an outcome, and only misuse of the library is thrown. */
  async perform(
    name: string | readonly string[],
    scenario: Scenario,
    options: PerformanceOptions = {},
  ): Promise<PerformanceResult> {
    const logic =
      typeof scenario === 'function'
        ? scenario
        : (scenario as Partial<typeof scenario> | undefined)?.perform?.bind(scenario);
    if (typeof logic !== 'function')
      refuse(
        'perform()',
        'a function, or an object with a perform method',
        scenario,
        "perform('buys milk', async ({ cast }) => …)",
      );
    await this.#production.audience.seated;

    const performance = this.begin(name, options);
    const { signal } = performance;
    try {
      signal.throwIfAborted();
      await abortable(Promise.resolve(performance.enter(() => logic(performance))), signal);
    } catch (error) {
      const result = await (error instanceof Skipped
        ? performance.finish({ outcome: 'skipped' })
        : performance.ended(error));
      if (error instanceof UsageError) throw error;
      return result;
    }
    return performance.finish();
  }

  /** Starts a performance for a runner's hooks, which must call its `finish`. */
  begin(name: string | readonly string[], options: PerformanceOptions = {}): Performance {
    const names: unknown = typeof name === 'string' ? [name] : name;
    if (!Array.isArray(names) || names.length === 0 || !names.every((each) => typeof each === 'string')) {
      refuse('A performance', 'a name, or an array of names', name, "['Cart', 'adds an item']");
    }
    requireOptions('A performance', options, ['timeout', 'signal', 'tags']);
    const { timeout, signal, tags = [] } = options;
    if (timeout !== undefined) requireDuration('The option timeout', timeout);
    if (signal !== undefined && !(signal instanceof AbortSignal)) refuse('The option signal', 'an AbortSignal', signal);
    if (!Array.isArray(tags) || !tags.every((tag) => typeof tag === 'string'))
      refuse('The option tags', 'an array of strings', tags);
    if (this.#closing) throw new UsageError('This screenplay has been closed, and can perform nothing more.');

    this.#forgetFinished();
    const performance = new Performance([...names], options, this.#production);
    this.#running.add(performance);
    return performance;
  }

  /** @internal A cast for a hook that belongs to no scenario, and whose new actors are not to last. */
  guests(): Troupe {
    return new Troupe({ ...this.#company, lasting: this.#production.cast });
  }

  /** Fails the performances that are still running, dismisses the run's actors, disposes its services, and ends its reports. */
  close(): Promise<void> {
    const { audience, cast, services } = this.#production;
    const unfinished = new UsageError('The screenplay was closed before this scenario had ended. Is an await missing?');
    return (this.#closing ??= cleanUp([
      ...[...this.#running].map((performance) => () => performance.ended(unfinished)),
      () => cast.dismiss(),
      () => services.close(),
      () => audience.announce({ type: 'run-finished' }),
      () => audience.caughtUp(),
    ]));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** The performance in which an actor who lasts for the run is now acting. */
  #current(): Performance | undefined {
    const part = currentPart();
    if (part) return part.performance;
    if (this.onStage) return this.onStage();
    this.#forgetFinished();
    return this.#running.size === 1 ? [...this.#running][0] : undefined;
  }

  #forgetFinished(): void {
    for (const performance of this.#running) if (performance.state !== 'running') this.#running.delete(performance);
  }
}
