import type { Actor } from '../screenplay/actor.js';
import type { Persona } from '../screenplay/cast.js';
import { UsageError } from '../screenplay/errors.js';
import type { PerformanceResult } from '../screenplay/events.js';
import { performing, type Performance } from '../screenplay/performance.js';
import type { ScreenplayOptions } from '../screenplay/screenplay.js';
import type { Service } from '../screenplay/services.js';
import { CLEAN_UP_MS, Runner } from './runner.js';

/** As much of a Mocha test or hook as is needed here. */
interface Runnable {
  type: 'test' | 'hook';
  fn?: unknown;
  state?: string;
  pending: boolean;
  parent: { eachTest(visit: (test: Runnable) => void): void };
  titlePath(): string[];
  currentRetry(): number;
  run: (this: Runnable, done: (error?: unknown) => void) => unknown;
}

interface Context {
  test: Runnable;
  currentTest: Runnable;
  timeout(ms: number): void;
}

let scene: { performance: Performance; result: PerformanceResult } | undefined;
let restore: (() => void) | undefined;
const performed = new WeakSet<Runnable>();
const failedHooks: Promise<unknown>[] = [];

const runner = new Runner(() => performing.getStore()?.performance ?? scene?.performance);

/**
 * Mocha tells root hooks nothing of a failed hook or of an attempt that it will retry, and a test
 * that has timed out runs on. Wrapping `Runnable#run` for the length of the run mends all three.
 */
function watchRunnables(hook: Runnable): () => void {
  let prototype = hook;
  while (!Object.hasOwn(prototype, 'run')) prototype = Object.getPrototypeOf(prototype) as Runnable;
  const { run } = prototype;

  prototype.run = function (done) {
    const isOurs = Object.values(hooks).includes(this.fn as never);
    const current = isOurs ? undefined : scene;
    const finish = (error?: unknown): void => {
      if (!isOurs) record(this, error, current);
      performing.run(undefined, done, error);
    };
    return current ? current.performance.enter(() => run.call(this, finish)) : run.call(this, finish);
  };
  return () => (prototype.run = run);
}

function record(runnable: Runnable, error: unknown, current: typeof scene): void {
  const failed = Boolean(error) && !runnable.pending;
  if (!current) {
    // A `before` hook that fails takes its tests with it, and the report should tell why they are missing.
    if (failed) failedHooks.push(runner.play.begin(runnable.titlePath()).finish({ outcome: 'failed', error }));
  } else if (failed) {
    if (current.result.outcome !== 'failed') current.result = { outcome: 'failed', error };
    current.performance.interrupt(error);
  } else if (runnable.type === 'test' && !runnable.pending) {
    current.result = { outcome: 'passed' };
  }
}

const hooks: Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', (this: Context) => void | Promise<void>> = {
  beforeAll(this: Context): void {
    restore ??= watchRunnables(this.test);
  },

  beforeEach(this: Context): void {
    const test = this.currentTest;
    const tags = test.currentRetry() > 0 ? [`retry ${test.currentRetry()}`] : [];
    performed.add(test);
    scene = { performance: runner.play.begin(test.titlePath(), { tags }), result: { outcome: 'skipped' } };
  },

  async afterEach(this: Context): Promise<void> {
    this.timeout(CLEAN_UP_MS);
    const ending = scene;
    scene = undefined;
    if (ending) await runner.finish(ending.performance, ending.result);
  },

  async afterAll(this: Context): Promise<void> {
    this.timeout(CLEAN_UP_MS);
    restore?.();
    restore = undefined;
    // Mocha runs no hook for a test that is skipped from the start.
    const skipped: Runnable[] = [];
    this.test.parent.eachTest((test) => test.state === 'pending' && !performed.has(test) && skipped.push(test));
    try {
      await Promise.all(failedHooks.splice(0));
      for (const test of skipped) await runner.play.begin(test.titlePath()).finish({ outcome: 'skipped' });
    } finally {
      await runner.close();
    }
  },
};

/** Without the hooks, every actor would last for ever, and so would their browser. */
function requireHooks(): void {
  if (!restore)
    throw new UsageError(
      'Actors and services are for tests and hooks, in a Mocha that was started with --require stagecue/mocha.',
    );
}

/** Mocha's root hooks, which make each test a performance. Load them with `--require stagecue/mocha`. */
export const mochaHooks: Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', () => void | Promise<void>> =
  hooks;

/** Sets the run's reporters and the preparation of its actors. Call it from a file that Mocha loads with `--require`. */
export function configure(options: ScreenplayOptions): void {
  runner.configure(options);
}

/** The test's actor of this name, made on first use. One that is first called in a `before` hook lasts for the run. */
export function actorCalled(nameOrPersona: string | Persona): Actor {
  requireHooks();
  return runner.actorCalled(nameOrPersona);
}

/** The actor who was last called. */
export function actorInTheSpotlight(): Actor {
  return runner.actorInTheSpotlight();
}

/** The value of a service, for this test or for the run. */
export function getService<T>(service: Service<T>): Promise<T> {
  requireHooks();
  return runner.getService(service);
}
