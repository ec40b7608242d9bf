import { once } from 'node:events';
import { expect } from 'expect';
import {
  Ability,
  Actor,
  Interaction,
  Pause,
  Question,
  Task,
  UnableToPerformError,
  WaitTimeoutError,
  WaitUntil,
  Ensure,
} from '../../src/index.js';
import { rejection } from '../support/browser.js';
import { node } from '../support/processes.js';

const doing = (description, work = () => {}) => Interaction.where(description, work);

function observed() {
  const events = [];
  return { events, joe: Actor.named('Joe').observedBy((event) => events.push(event)) };
}

describe('an actor', () => {
  it('performs steps in order, plain objects too, and stops at a failure', async () => {
    const done = [];
    const error = new Error('oops');
    const steps = [
      doing('a', () => done.push('a')),
      { description: 'b', performAs: (actor) => done.push(actor.name) },
      doing('c', () => Promise.reject(error)),
      doing('d', () => done.push('d')),
    ];
    expect(await rejection(Actor.named('Joe').attemptsTo(...steps))).toBe(error);
    expect(done).toEqual(['a', 'Joe']);
  });

  it('tells of nested steps, with their parent and its phase', async () => {
    const { joe, events } = observed();
    await joe.wasAbleTo(
      Task.where(
        '#actor logs in as #actor',
        doing('#actor thinks', (actor) => actor.asks(Question.about('the time', () => 1))),
      ),
    );
    await joe.attemptsTo(doing('#actor waves'));
    const started = events.filter(({ type }) => type === 'step-started').map(({ step }) => step);
    expect(started.map(({ description, phase, parentId }) => [description, phase, parentId])).toEqual([
      ['Joe logs in as #actor', 'given', undefined],
      ['Joe thinks', 'given', started[0].id],
      ['Joe asks for the time', 'given', started[1].id],
      ['Joe waves', 'when', undefined],
    ]);
    expect(events[3]).toMatchObject({ type: 'step-finished', outcome: 'passed', answer: 1 });
  });

  it('names the ability that it lacks', () => {
    class Fly extends Ability {}
    class Swim extends Ability {}
    expect(() => Fly.as(Actor.named('Joe').whoCan(new Swim()))).toThrow(
      new UnableToPerformError('Joe does not have the ability Fly (abilities: Swim). Grant it with whoCan(Fly.…)'),
    );
  });

  it('releases its abilities once, last first, even when one fails', async () => {
    const released = [];
    const ability = (name) =>
      new (class extends Ability {
        dismiss() {
          if (released.push(name) === 1) throw new Error('stuck');
        }
      })();
    const joe = Actor.named('Joe').whoCan(ability('a'), ability('b'));
    await expect(joe.dismiss()).rejects.toThrow('stuck');
    await joe.dismiss().catch(() => {});
    expect(released).toEqual(['b', 'a']);
    await expect(joe.attemptsTo(doing('more'))).rejects.toThrow(
      'Joe has been dismissed, and can perform no more steps.',
    );
  });
});

describe('levels', () => {
  const used = [];
  const way = (level) => doing(level, () => used.push(level));
  const signUp = Task.byLevel('#actor signs up', { api: way('api'), ui: way('ui'), db: way('db') });
  const count = Question.byLevel('the count', {
    ui: Question.about('ui', () => 'ui'),
    api: Question.about('api', () => 'api'),
  });

  it('give the fastest way to set the scene, and the closest to the user otherwise', async () => {
    const joe = Actor.named('Joe').atLevels('ui', 'api');
    await joe.wasAbleTo(Task.where('nested', signUp), Ensure.that(count, 'api'));
    await joe.attemptsTo(signUp, Task.byLevel('only one way', { api: way('only api') }));
    expect(used).toEqual(['api', 'ui', 'only api']);
    expect(await joe.asks(count)).toBe('ui');
  });

  it('name both lists when they have nothing in common', async () => {
    expect(await rejection(Actor.named('Joe').atLevels('cli', 'db').asks(count))).toEqual(
      new UnableToPerformError('Joe has no way to perform "the count". Its levels: ui, api. Joe\'s levels: cli, db.'),
    );
  });
});

describe('WaitUntil a question, with no browser,', () => {
  const flaky = (failures) =>
    Question.about('the job', () => (failures-- > 0 ? Promise.reject(new RangeError('not yet')) : 'done'));

  it('ignores only the errors that it is told to, and keeps its polls out of the report', async () => {
    const { joe, events } = observed();
    await joe.attemptsTo(WaitUntil(flaky(3), 'done').pollingEvery(0).ignoring(RangeError));
    expect(events).toHaveLength(2);
    expect(events[1].details[0].history.map(({ saw }) => saw)).toEqual(['RangeError: not yet', '"done"']);
    expect(await rejection(joe.attemptsTo(WaitUntil(flaky(1), 'done').ignoring(TypeError)))).toBeInstanceOf(RangeError);
  });

  it('times out with the last answer, even when the next never comes', async () => {
    let asked = 0;
    const stalling = Question.about('the job', () => (asked++ ? new Promise(() => {}) : 'queued'));
    const error = await rejection(Actor.named('Joe').attemptsTo(WaitUntil(stalling, 'done').forAtMost(100)));
    expect(error).toBeInstanceOf(WaitTimeoutError);
    expect(error.message).toMatch(
      /^Joe waited 100 ms for the job to be "done"\n\n {2}expected {2}"done"\n {2}received {2}"queued"/,
    );
  });

  it('starts its hold again after a break', async () => {
    const answers = ['done', 'done', 'broken'];
    await Actor.named('Joe').attemptsTo(
      WaitUntil(
        Question.about('the job', () => answers.shift() ?? 'done'),
        'done',
      )
        .pollingEvery(1)
        .andHoldsFor(500),
    );
    expect(answers).toEqual([]);
  });
});

describe('Pause and Debug', () => {
  it('a pause tells its reason', async () => {
    const { joe, events } = observed();
    await joe.attemptsTo(Pause.for(1).because('of the rate limit'));
    expect(events[1]).toMatchObject({
      step: { description: 'Joe pauses for 1 ms because of the rate limit' },
      details: [{ kind: 'pause', reason: 'of the rate limit' }],
    });
  });

  it('Debug stops in an attached debugger, with the actor in scope', async () => {
    const program = `import { Session } from 'node:inspector'; import { Actor, Debug } from './dist/index.js';
      const session = new Session();
      session.connect();
      session.on('Debugger.paused', ({ params: { callFrames: [{ callFrameId }] } }) =>
        session.post('Debugger.evaluateOnCallFrame', { callFrameId, expression: 'actor.name' }, (_, { result }) => console.log('paused', result.value)));
      await Actor.named('Unseen').attemptsTo(Debug());
      session.post('Debugger.enable');
      await Actor.named('Joe').attemptsTo(Debug());`;
    expect((await node(['--input-type=module', '-e', program]).ended).output).toBe('paused Joe\n');
  });
});

describe('an observer that throws', () => {
  it('fails no step', async () => {
    const warning = once(process, 'warning');
    const joe = Actor.named('Joe').observedBy(({ type }) => type === 'step-started' && JSON.parse(''));
    expect(await joe.asks(Question.about('one', () => 1))).toBe(1);
    expect((await warning)[0].message).toMatch(/^An observer of Joe threw/);
  });
});
