import { expect } from 'expect';
import fc from 'fast-check';
import { matches } from '../../src/plan/matcher.js';
import { combine } from '../../src/plan/verdict.js';

const verdict = fc.constantFrom('holds', 'fails', 'unknown').map((outcome) => ({ outcome }));
const and = (...parts) => combine('and', parts);
const or = (...parts) => combine('or', parts);
const not = (part) => combine('not', [part]);

const LAWS = {
  'De Morgan, for and': (a, b) => [not(and(a, b)), or(not(a), not(b))],
  'De Morgan, for or': (a, b) => [not(or(a, b)), and(not(a), not(b))],
  'double negation': (a) => [not(not(a)), a],
  commutativity: (a, b, c) => [or(and(a, b), c), or(c, and(b, a))],
  'associativity of and': (a, b, c) => [and(and(a, b), c), and(a, b, c)],
  'associativity of or': (a, b, c) => [or(a, or(b, c)), or(a, b, c)],
  distributivity: (a, b, c) => [and(a, or(b, c)), or(and(a, b), and(a, c))],
  absorption: (a, b) => [or(a, and(a, b)), a],
};

describe('the combinators obey', () => {
  for (const [name, law] of Object.entries(LAWS)) {
    it(name, () => {
      const property = fc.property(verdict, verdict, verdict, (a, b, c) => {
        const [left, right] = law(a, b, c);
        expect(left.outcome).toBe(right.outcome);
      });
      fc.assert(property, { seed: 1, numRuns: 300 });
    });
  }

  it('the rule that a negation holds only where its part fails', () => {
    fc.assert(
      fc.property(verdict, (a) => (not(a).outcome === 'holds') === (a.outcome === 'fails')),
      { seed: 1 },
    );
  });
});

describe('matching in any order', () => {
  it('is equality of multisets', () => {
    const letters = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 4 });
    const property = fc.property(letters, letters, (expected, actual) => {
      const items = expected.map((value) => ({ kind: 'equals', value }));
      expect(matches({ kind: 'items', items, ordered: false }, actual)).toBe(
        expected.toSorted().join() === actual.toSorted().join(),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
