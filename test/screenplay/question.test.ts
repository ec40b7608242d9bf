import { expect } from 'expect';
import { Actor, Ensure, Interaction, Log, notes, Question, TakeNotes } from '../../src/index.js';
import { node } from '../support/processes.js';

const joe = Actor.named('Joe');
const user = Question.about('the user', async () => ({
  handle: 'ada',
  name: 'Ada',
  tags: ['a', 'b'],
  boss: undefined,
}));
const one = Question.about('one', () => 1);

describe('a question', () => {
  it('is converted and renamed, and stays as it was', async () => {
    const double = one.as(async (value) => value * 2).describedAs('two');
    expect([await joe.asks(double), double.description, one.description]).toEqual([2, 'two', 'one']);
  });

  it("has its answer's properties and methods as questions", async () => {
    const asked = [
      user.handle.toUpperCase(),
      user.name,
      user.tags.length,
      user.tags[1],
      user.tags.slice(one).join('-'),
      user.boss.name,
    ];
    expect(await Promise.all(asked.map((question) => joe.asks(question)))).toEqual([
      'ADA',
      'Ada',
      2,
      'b',
      'b',
      undefined,
    ]);
    expect(asked[4].description).toBe('the user.tags.slice(one).join("-")');
    await expect(joe.asks(user.boss.greet())).rejects.toThrow(
      'the user.boss is undefined, which has no method greet()',
    );
  });

  it('is not thenable', async () => {
    const handle = user.handle;
    expect([user.then, handle.then]).toEqual([undefined, undefined]);
    expect((await Promise.resolve(handle)) === handle).toBe(true);
  });

  it('is made from an object at any depth, with overrides merged over it', async () => {
    const source = { id: one, address: { city: user.name, zip: 1 }, list: [one, { deep: one }], at: new Date(0) };
    const question = Question.fromObject(
      source,
      { address: { zip: one.as(() => 2) } },
      Question.about('more', () => ({ list: [] })),
    );
    expect(await joe.asks(question)).toEqual({ id: 1, address: { city: 'Ada', zip: 2 }, list: [], at: new Date(0) });
    expect(source.address.zip).toBe(1);
    expect(await joe.asks(Question.fromArray([one, [one], 3]))).toEqual([1, [1], 3]);
  });

  it('keeps a "__proto__" key as data, and refuses a cycle', async () => {
    expect(Object.keys(await joe.asks(Question.fromObject({}, JSON.parse('{"__proto__":{"a":1}}'))))).toEqual([
      '__proto__',
    ]);
    const loop = {};
    loop.self = loop;
    await expect(joe.asks(Question.fromObject(loop))).rejects.toThrow('an object that contains itself');
  });

  it('goes into a template', async () => {
    const path = Question.template`/users/${user.handle}\n${7}`;
    expect([await joe.asks(path), path.description]).toEqual(['/users/ada\n7', '"/users/{the user.handle}\n7"']);
  });

  it('is asked of a context', async () => {
    const initial = Question.inContext('the initial', (name) => Question.about('it', () => name[0]));
    expect([await joe.asks(initial.of(user.name)), initial.of('Bo').description]).toEqual(['A', 'the initial of "Bo"']);
  });

  it('is told from other things', () => {
    const things = [
      user,
      user.handle,
      { description: 'mine', performAs: () => 1 },
      Interaction.where('x', () => {}),
      'text',
      null,
    ];
    expect(things.map(Question.isAQuestion)).toEqual([true, true, true, false, false, false]);
  });

  it('may be what another is expected to equal', async () => {
    await joe.attemptsTo(
      Ensure.that(
        user.tags.length,
        one.as((value) => value + 1),
      ),
    );
    await expect(joe.attemptsTo(Ensure.that(user.tags.length, one))).rejects.toThrow('expected  1\n  received  2');
  });

  it('has its value formatted on one line', async () => {
    const loop = { big: 1n, text: 'a\n"b"', when: new Date(0), set: new Set([1]), many: Array(12).fill(0) };
    loop.self = loop;
    expect(await joe.asks(Question.formattedValue(Question.about('it', () => loop)))).toBe(
      '{ big: 1n, text: "a\\n\\"b\\"", when: 1970-01-01T00:00:00.000Z, set: Set [1], many: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, … 2 more], self: [circular] }',
    );
  });
});

describe('notes', () => {
  const note = notes();

  it('are private or shared, and leave what they were filled from alone', async () => {
    const initial = { city: 'Oslo' };
    const shared = TakeNotes.onANotepad(initial);
    const [ann, bob, cy] = [shared, shared, TakeNotes.onANotepad()].map((notepad) =>
      Actor.named('Ann').whoCan(notepad),
    );
    await ann.attemptsTo(note.record('handle', user.handle));
    expect([
      await bob.asks(note.get('handle').length),
      await bob.asks(note.get('city')),
      await cy.asks(note.has('handle')),
    ]).toEqual([3, 'Oslo', false]);
    expect(initial).toEqual({ city: 'Oslo' });
    await expect(bob.asks(note.get('toString'))).rejects.toThrow(
      'Ann has no note "toString". The notepad has: "city", "handle".',
    );
  });

  it('are logged to the report, or to the console where there is none', async () => {
    const program = `import { Actor, Log, Question } from './dist/index.js'; await Actor.named('Joe').attemptsTo(Log.the(Question.about('one', () => 1), 'two'))`;
    expect((await node(['--input-type=module', '-e', program]).ended).output).toBe('one: 1\n"two"\n');
    expect(Log.the(one, [2]).description).toBe('#actor logs one, [2]');
  });
});
