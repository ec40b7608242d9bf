import { expect } from 'expect';
import fc from 'fast-check';
import { between, containing, ignoringCase, not, oneOf, Read, startingWith } from '../../src/index.js';
import { $, holds, joe, show } from '../support/browser.js';

// Each matcher twice: as the page decides it, and as a function for Node, written apart from it.
const word = fc.constantFrom('a', 'ab', 'B', 'é', '');
const textMatcher = fc.oneof(
  word.map((text) => [text, (value) => value === text]),
  word.map((text) => [containing(text), (value) => value.includes(text)]),
  word.map((text) => [not(startingWith(text)), (value) => !value.startsWith(text)]),
  word.map((text) => [ignoringCase(text), (value) => value.toLowerCase() === text.toLowerCase()]),
  word.map((text) => [oneOf(text, /b$/), (value) => value === text || value.endsWith('b')]),
);

// What is generated takes `side`, which picks one of each matcher's two forms.
const { target, condition } = fc.letrec((tie) => {
  const logic = (name, join) => [
    fc
      .tuple(tie(name), fc.constantFrom('and', 'or'), tie(name))
      .map(([a, operator, b]) => join((use) => use(a)[operator](use(b)))),
    tie(name).map((a) => join((use) => not(use(a)))),
  ];
  const nested = { maxDepth: 3, depthIdentifier: 'plan' };
  return {
    claim: fc.oneof(
      nested,
      textMatcher.map((pair) => (side, q) => q.text(side(pair))),
      textMatcher.map((pair) => (side, q) => q.domAttribute('title', side(pair))),
      fc.boolean().map((wanted) => (side, q) => q.visibility(side([wanted, (value) => value === wanted]))),
      fc.tuple(tie('target'), tie('predicate')).map(
        ([inner, test]) =>
          (side, q) =>
            q.descendant(inner(side), (each) => test(side, each)),
      ),
    ),
    predicate: fc.oneof(
      nested,
      tie('claim'),
      ...logic('predicate', (make) => (side, q) => make((part) => part(side, q))),
    ),
    target: fc.oneof(
      nested,
      fc.constantFrom('div', 'p', 'b', 'u').map((css) => () => $(css)),
      fc.tuple(tie('target'), tie('predicate')).map(
        ([source, test]) =>
          (side) =>
            source(side).where((q) => test(side, q)),
      ),
      fc.tuple(tie('target'), fc.integer({ min: -2, max: 3 })).map(
        ([source, index]) =>
          (side) =>
            source(side).nth(index),
      ),
      fc.tuple(tie('target'), tie('target')).map(
        ([parent, child]) =>
          (side) =>
            parent(side).find(child(side)),
      ),
    ),
    condition: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(tie('target'), fc.constantFrom('has', 'allHave', 'anyHas', 'noneHas'), tie('claim')).map(
        ([subject, ask, claim]) =>
          (side) =>
            claim(side, subject(side)[ask]()),
      ),
      tie('target').map(
        (subject) => (side) =>
          subject(side)
            .has()
            .count(side([between(1, 3), (count) => count >= 1 && count <= 3])),
      ),
      ...logic('condition', (make) => (side) => make((part) => part(side))),
    ),
  };
});

const inPage = ([plain]) => plain;
const inNode = ([, callback]) => callback;
const mixed = () => {
  let turn = 0;
  return (pair) => pair[turn++ % 2];
};

describe('the page and Node', () => {
  before(() => {
    const words = fc.sample(word, { seed: 3, numRuns: 200 });
    let id = 0;
    const element = (tag, inner = '') =>
      `<${tag} id="${++id}" title="${words.pop()}" ${id % 5 ? '' : 'hidden'}>${words.pop()}${inner}</${tag}>`;
    const paragraph = () => element('p', id % 3 ? element('b') + element('b') : '');
    return show(
      Array.from({ length: 4 }, () => element('div', paragraph() + element('div', paragraph() + paragraph()))).join(''),
    );
  });

  it('find the same elements', async () => {
    let found = 0;
    const property = fc.asyncProperty(target, async (make) => {
      const ids = (side) => joe.asks(Read.fromAll(make(side)).domAttribute('id'));
      const expected = await ids(inPage);
      expect([await ids(inNode), await ids(mixed())]).toEqual([expected, expected]);
      if (expected.length > 0) found++;
    });
    await fc.assert(property, { seed: 7, numRuns: 150 });
    expect(found).toBeGreaterThan(30);
  });

  it('reach the same verdicts, unknown included', async () => {
    const seen = new Set();
    const property = fc.asyncProperty(condition, async (make) => {
      const outcome = async (side) =>
        (await holds(make(side))) ? 'holds' : (await holds(not(make(side)))) ? 'fails' : 'unknown';
      const expected = await outcome(inPage);
      expect([await outcome(inNode), await outcome(mixed())]).toEqual([expected, expected]);
      seen.add(expected);
    });
    await fc.assert(property, { seed: 7, numRuns: 100 });
    expect(seen.size).toBe(3);
  });
});
