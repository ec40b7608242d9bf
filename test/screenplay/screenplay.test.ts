import { once } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'expect';
import {
  Ability,
  Interaction,
  notes,
  Pause,
  PerformanceTimeoutError,
  Question,
  Screenplay,
  Service,
  TakeNotes,
  Task,
  UsageError,
} from '../../src/index.js';
import { folderWith } from '../support/processes.js';

const doing = (work = () => {}) => Interaction.where('#actor works', work);
const forever = Pause.for(600_000).because('it is to be stopped');

function recording(options = {}) {
  const events = [];
  return { events, play: new Screenplay({ reporters: [{ notify: (event) => void events.push(event) }], ...options }) };
}

class Hold extends Ability {
  released = false;
  dismiss() {
    this.released = true;
  }
}

describe('a performance', () => {
  it('passes, fails or is skipped, with a function or an object as its logic', async () => {
    const play = new Screenplay();
    const error = new Error('oops');
    expect(
      await play.perform('a', {
        name: 'Ann',
        perform({ cast }) {
          cast.actor(this.name);
        },
      }),
    ).toEqual({ outcome: 'passed' });
    expect(
      await play.perform('b', ({ cast }) => cast.actor('Ann').attemptsTo(doing(() => Promise.reject(error)))),
    ).toEqual({ outcome: 'failed', error });
    expect(await play.perform('c', ({ skip }) => skip())).toEqual({ outcome: 'skipped' });
  });

  it('throws on misuse, after cleaning up', async () => {
    const play = new Screenplay();
    const hold = new Hold();
    await expect(play.perform('a', ({ cast }) => cast.actor('Ann').whoCan(hold).attemptsTo('click'))).rejects.toThrow(
      UsageError,
    );
    expect(hold.released).toBe(true);
    await expect(play.perform([], () => {})).rejects.toThrow(
      'A performance needs a name, or an array of names, but got [].',
    );
    await play.close();
    await expect(play.perform('a', () => {})).rejects.toThrow('This screenplay has been closed');
  });

  it('is begun and finished in two calls, once', async () => {
    const performance = new Screenplay().begin(['Cart', 'adds']);
    expect(performance).toMatchObject({ id: expect.any(String), names: ['Cart', 'adds'], state: 'running' });
    await performance.finish({ outcome: 'skipped' });
    expect([performance.state, performance.signal.aborted]).toEqual(['skipped', true]);
    expect(() => performance.finish()).toThrow('"Cart › adds" has been finished already.');
  });

  for (const cause of ['timeout', 'abort']) {
    it(`stops the step in progress, and all later ones, on a ${cause}`, async () => {
      const controller = new AbortController();
      const options = cause === 'timeout' ? { timeout: 20 } : { signal: controller.signal };
      const ran = [];
      let logic;
      const result = await new Screenplay().perform(
        'slow',
        ({ cast }) => {
          const ann = cast.actor('Ann');
          setImmediate(() => controller.abort(new Error('stop')));
          logic = ann
            .attemptsTo(
              Task.where(
                'nested',
                forever,
                doing(() => ran.push('next')),
              ),
            )
            .catch(() => ann.attemptsTo(doing(() => ran.push('later'))));
          return logic;
        },
        options,
      );
      expect(result).toEqual({
        outcome: 'failed',
        error: cause === 'timeout' ? new PerformanceTimeoutError('"slow" timed out after 20 ms') : new Error('stop'),
      });
      await expect(logic).rejects.toBe(result.error);
      expect(ran).toEqual([]);
    });
  }

  it('fails when it ends with a step still running, and tells a stale actor from that', async () => {
    const play = new Screenplay();
    let ann;
    const { error } = await play.perform(
      'a',
      ({ cast }) =>
        void cast
          .actor('Ann')
          .attemptsTo(forever)
          .catch(() => {}),
    );
    expect(error.message).toBe('"a" ended while Ann was performing a step. Is an await missing?');
    await play.perform('b', ({ cast }) => (ann = cast.actor('Ann')));
    await expect(ann.attemptsTo(doing())).rejects.toThrow('"b" has ended, and its actors can perform no more steps.');
  });

  it('fails when a preparation did, even if the actor took no step', async () => {
    const error = new Error('no login');
    const play = new Screenplay({ prepare: () => Promise.reject(error) });
    expect(await play.perform('a', async ({ cast }) => (cast.actor('Ann'), turn()))).toEqual({
      outcome: 'failed',
      error,
    });
  });

  it('passes when it ends before a preparation that nobody needed', async () => {
    const play = new Screenplay({ prepare: (actor) => actor.wasAbleTo(forever) });
    expect(await play.perform('a', ({ cast }) => void cast.actor('Ann'))).toEqual({ outcome: 'passed' });
  });

  it("takes in the run's actors through enter(), when several are open", async () => {
    const { play, events } = recording();
    const admin = play.cast.actor('Admin');
    const [, second] = [play.begin('a'), play.begin('b')];
    await second.enter(() => admin.attemptsTo(doing()));
    expect(events.at(-1).performance).toBe(second);
  });

  it('does not stop the making of a run service when it is stopped', async () => {
    const play = new Screenplay();
    const controller = new AbortController();
    const seeded = Service.perRun('seeded', async () => {
      await turn();
      controller.abort();
      await play.cast.actor('Admin').attemptsTo(doing());
    });
    const use = ({ services }) => services.get(seeded);
    const results = await Promise.all([play.perform('a', use, { signal: controller.signal }), play.perform('b', use)]);
    expect(results.map(({ outcome }) => outcome)).toEqual(['failed', 'passed']);
  });

  it('shares nothing through the notes that it starts from', async () => {
    const defaults = { cart: { items: [] } };
    await new Screenplay().perform('a', async ({ cast }) => {
      (await cast.actor('Ann').whoCan(TakeNotes.onANotepad(defaults)).asks(notes().get('cart'))).items.push('milk');
    });
    expect(defaults).toEqual({ cart: { items: [] } });
  });

  it('is failed by closing the play under it', async () => {
    const play = new Screenplay();
    const performance = play.begin('open');
    await play.close();
    expect(performance.state).toBe('failed');
  });

  it('shares no actor, note or scenario service with 49 others at once', async () => {
    let made = 0;
    const [ticket, shared] = [Service.perScenario('ticket', () => ++made), Service.perRun('shared', () => ({}))];
    const { play, events } = recording({
      prepare: async (actor, services) =>
        actor.name === 'Ann' && actor.whoCan(TakeNotes.onANotepad({ ticket: await services.get(ticket) })),
    });
    const lasting = play.cast.actor({ name: 'Admin', prepare: () => {} });
    const seen = [];
    await Promise.all(
      Array.from({ length: 50 }, (_, index) =>
        play.perform(String(index), async ({ cast, services }) => {
          const ann = cast.actor('Ann');
          await ann.attemptsTo(
            notes().record('index', index),
            doing(() => turn()),
          );
          seen.push({
            ann,
            index,
            noted: await ann.asks(notes().get('index')),
            ticket: await ann.asks(notes().get('ticket')),
            shared: await services.get(shared),
          });
          expect(cast.actor('admin')).toBe(lasting);
        }),
      ),
    );
    expect(['ann', 'ticket', 'shared'].map((key) => new Set(seen.map((each) => each[key])).size)).toEqual([50, 50, 1]);
    expect(seen.filter(({ index, noted }) => index !== noted)).toEqual([]);
    for (const { type, actor, performance } of events)
      if (type === 'step-started')
        expect(seen.find(({ ann }) => ann === actor).index).toBe(Number(performance.names[0]));
    expect(events.filter(({ outcome, type }) => type === 'performance-finished' && outcome === 'passed')).toHaveLength(
      50,
    );
  });
});

describe('a cast', () => {
  it('makes each actor once, whatever the case, and keeps a spotlight', async () => {
    const { cast } = new Screenplay().begin('a');
    expect(() => cast.inTheSpotlight()).toThrow('Nobody is in the spotlight yet.');
    const [zoe] = [cast.actor('Zoë'), cast.actor('Bob')];
    expect(cast.inTheSpotlight().name).toBe('Bob');
    expect(cast.actor('ZOË')).toBe(zoe);
    expect(cast.inTheSpotlight()).toBe(zoe);
  });

  it('makes an actor from the registered persona of that name, whatever its case', async () => {
    const prepared = [];
    const ada = { name: 'Ada', prepare: (actor) => prepared.push(actor.name) };
    await using play = new Screenplay({ personas: [ada] });
    const result = await play.perform('a scenario', ({ cast }) => {
      expect([cast.actor('ADA'), cast.actor('Bob').name]).toEqual([cast.actor(ada), 'Bob']);
    });
    expect([result, prepared]).toEqual([{ outcome: 'passed' }, ['Ada']]);
    expect(() => new Screenplay({ personas: [ada, { ...ada, name: 'ada' }] })).toThrow(
      'Two of the personas are named ada.',
    );
    expect(() => new Screenplay({ personas: ['Ada'] })).toThrow('The option personas needs personas, but got "Ada".');
  });

  it('has no limit under a timeout of 0', async () => {
    await using play = new Screenplay();
    const scenario = ({ cast }) =>
      cast.actor('Ada').attemptsTo(Pause.for(20).because('a limit of 0 would strike first'));
    expect(await play.perform('a scenario', scenario, { timeout: 0 })).toEqual({ outcome: 'passed' });
  });

  it("runs the default preparation and then the persona's, before the first step", async () => {
    const order = [];
    const token = Service.perScenario('token', async () => 'abc');
    const admin = {
      name: 'Ada',
      prepare: async (actor, services) => actor.attemptsTo(doing(async () => order.push(await services.get(token)))),
    };
    const { cast } = new Screenplay({ prepare: () => turn().then(() => order.push('default')) }).begin('a');
    expect(() => Hold.as(cast.actor(admin))).toThrow('Ada is still being prepared.');
    await cast.actor('ada').attemptsTo(doing(() => order.push('step')));
    expect(order).toEqual(['default', 'abc', 'step']);
    expect(() => cast.actor({ ...admin })).toThrow('Ada is in the cast already, and not as this persona.');
  });

  it('fails the steps of an actor whose preparation failed', async () => {
    const error = new Error('no database');
    const play = new Screenplay({ prepare: () => Promise.reject(error) });
    expect(await play.perform('a', ({ cast }) => cast.actor('Ann').attemptsTo(doing()))).toEqual({
      outcome: 'failed',
      error,
    });
  });

  it("keeps the run's actors to the end, and reports their steps in the scenario of the moment", async () => {
    const { play, events } = recording();
    const [kept, passing] = [new Hold(), new Hold()];
    const admin = play.cast.actor('Admin').whoCan(kept);
    await Promise.all(
      ['a', 'b'].map((name) =>
        play.perform(name, ({ cast }) => cast.actor('Ann').whoCan(passing) && admin.attemptsTo(doing(() => turn()))),
      ),
    );
    expect([kept.released, passing.released]).toEqual([false, true]);
    expect(
      events.filter(({ type }) => type === 'step-finished').map(({ performance }) => performance.names[0]),
    ).toEqual(['a', 'b']);
    await play.close();
    expect(kept.released).toBe(true);
  });
});

describe('services', () => {
  it('are made on first use, and disposed in reverse order after a failure, which stays the error', async () => {
    const log = [];
    const [error, stuck] = [new Error('oops'), new Error('stuck')];
    const server = Service.perRun('server', () => ({ [Symbol.asyncDispose]: async () => log.push('server') }));
    const database = Service.perScenario(
      'database',
      (services) => services.get(server),
      () => log.push('database'),
    );
    const account = Service.perScenario(
      'account',
      (services) => services.get(database),
      () => log.push('account') && Promise.reject(stuck),
    );
    Service.perScenario('unused', () => log.push('unused'));

    const play = new Screenplay();
    expect(await play.perform('a', ({ services }) => services.get(account).then(() => Promise.reject(error)))).toEqual({
      outcome: 'failed',
      error,
      cleanUpError: stuck,
    });
    expect(await play.perform('b', ({ services }) => services.get(account))).toEqual({
      outcome: 'failed',
      error: stuck,
    });
    await play.close();
    expect(log).toEqual(['account', 'database', 'account', 'database', 'server']);
  });

  it('refuse a cycle, even when both ends are asked for at once', async () => {
    const a = Service.perRun('a', async (services) => turn().then(() => services.get(b)));
    const b = Service.perRun('b', async (services) => turn().then(() => services.get(a)));
    const { services } = new Screenplay();
    await expect(Promise.all([services.get(a), services.get(b)])).rejects.toThrow(
      'Services need each other in a cycle: a → b → a',
    );
  });

  it('refuse a run service that needs a scenario one', async () => {
    const user = Service.perScenario('user', () => 1);
    const server = Service.perRun('server', (services) => services.get(user));
    await expect(new Screenplay().begin('a').services.get(server)).rejects.toThrow(
      'The run service "server" cannot use "user", which lasts for one scenario.',
    );
  });

  it('outlive one that needs them and is still being made when the scenario ends', async () => {
    const disposed = [];
    const service = (name, create) => Service.perScenario(name, create, () => disposed.push(name));
    const inner = service('inner', () => {});
    const outer = service('outer', (services) => services.get(inner).then(() => turn()));
    await new Screenplay().perform('a', ({ services }) => void services.get(outer));
    expect(disposed).toEqual(['outer', 'inner']);
  });

  it('are tried again after a failure, even a synchronous one, and disposed if they arrive late', async () => {
    let tries = 0;
    const flaky = Service.perRun('flaky', () => (tries++ ? 'up' : JSON.parse('')));
    const play = new Screenplay();
    await expect(play.services.get(flaky)).rejects.toThrow(SyntaxError);
    expect(await play.services.get(flaky)).toBe('up');

    const disposed = [];
    let arrive;
    const late = play.services.get(
      Service.perRun(
        'late',
        () => new Promise((resolve) => (arrive = resolve)),
        (value) => disposed.push(value),
      ),
    );
    await play.close();
    arrive('it');
    await late;
    expect(disposed).toEqual(['it']);
  });
});

describe('reporters', () => {
  it('hear of the run, its performances, actors and steps', async () => {
    const { play, events } = recording();
    await play.perform('a', ({ cast }) => cast.actor('Ann').asks(Question.about('one', () => 1)));
    await play.close();
    expect(
      events.map(({ type, performance, actor }) => [type, performance?.names[0], actor?.name].join(' ').trim()),
    ).toEqual([
      'run-started',
      'performance-started a',
      'actor-entered a Ann',
      'step-started a Ann',
      'step-finished a Ann',
      'actor-dismissed a Ann',
      'performance-finished a',
      'run-finished',
    ]);
  });

  it('fail no test by throwing when they have no class, as a module has none', async () => {
    const reporter = Object.assign(Object.create(null), { notify: () => JSON.parse('') });
    expect(await new Screenplay({ reporters: [reporter] }).perform('a', () => {})).toEqual({ outcome: 'passed' });
  });

  it('fail no test by throwing, and are complained of once', async () => {
    const warnings = [];
    const listener = ({ message }) => warnings.push(message);
    process.on('warning', listener);
    const play = new Screenplay({
      reporters: [{ notify: () => JSON.parse('') }, { notify: () => Promise.reject(new Error('late')) }],
    });
    expect(await play.perform('a', ({ cast }) => cast.actor('Ann').attemptsTo(doing()))).toEqual({ outcome: 'passed' });
    await play.close().then(() => turn());
    process.off('warning', listener);
    expect(warnings).toEqual([
      expect.stringMatching(/^The reporter Object failed, and the tests go on: .*JSON/),
      expect.stringMatching(/late$/),
    ]);
  });

  it('are loaded from a module, as a class, a function or an object', async () => {
    using folder = folderWith({
      'mine.mjs': `export default class { constructor(heard) { this.heard = heard } notify({ type }) { this.heard.push(type) } }
        export const make = (heard) => ({ notify: ({ type }) => { heard.push(type) } });
        export const ready = { notify({ type }) { process.emit('heard', type) } };`,
    });
    const module = folder.file('mine.mjs');
    const heard = [];
    const first = once(process, 'heard');
    await new Screenplay({
      reporters: [
        { module, options: heard },
        { module, export: 'make', options: heard },
        { module, export: 'ready' },
      ],
    }).close();
    expect([...heard, ...(await first)]).toEqual([
      'run-started',
      'run-started',
      'run-finished',
      'run-finished',
      'run-started',
    ]);
    await expect(new Screenplay({ reporters: [{ module, export: 'nope' }] }).perform('a', () => {})).rejects.toThrow(
      `The reporter "nope" of "${module}" could not be loaded: it exports only default, make, ready`,
    );
  });
});
