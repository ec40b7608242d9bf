import type { Actor } from '../screenplay/actors/actor.js';
import type { Persona } from '../screenplay/actors/cast.js';
import { UsageError } from '../screenplay/messages/errors.js';
import type { ScreenplayOptions } from '../screenplay/performances/screenplay.js';
import type { Service } from '../screenplay/performances/services.js';
import { MochaRun, type Context } from './mocha-run.js';
import { Runner } from './runner.js';

let run: MochaRun | undefined;
const runner = new Runner(() => run?.performance);

const hooks = {
  beforeAll(this: Context): void {
    if (!run?.isOpen) run = new MochaRun(runner, this.test);
  },
  beforeEach(this: Context): void {
    run?.beginScene(this.currentTest);
  },
};

/** Without the hooks, every actor would last for ever, and so would their browser. */
function requireHooks(what: string): void {
  if (run?.isOpen) return;
  throw new UsageError(
    `${what} works inside a test or a hook, and not in the body of a describe or at the top of a file. If it is inside one, start Mocha with --require stagecue/mocha.`,
  );
}

/** Mocha's root hooks, which make each test a performance. Load them with `--require stagecue/mocha`. */
export const mochaHooks: Record<'beforeAll' | 'beforeEach', () => void> = hooks;

/** Sets the run's reporters, its personas and the preparation of its actors. Call it from a file that Mocha loads with `--require`. */
export function configure(options: ScreenplayOptions): void {
  runner.configure(options);
}

/** The test's actor of this name, made on first use. One that is first called in a `before` hook lasts for the run. */
export function actorCalled(nameOrPersona: string | Persona): Actor {
  requireHooks('actorCalled()');
  return runner.actorCalled(nameOrPersona);
}

/** The actor who was last called. */
export function actorInTheSpotlight(): Actor {
  return runner.actorInTheSpotlight();
}

/** The value of a service, for this test or for the run. */
export function getService<T>(service: Service<T>): Promise<T> {
  requireHooks('getService()');
  return runner.getService(service);
}
