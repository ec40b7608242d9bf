import { expect } from 'expect';
import fc from 'fast-check';
import { ENGINE } from '../../src/browser/engine/engine.generated.js';
import { literalOf } from '../../src/browser/engine/literal.js';

describe('a call as source', () => {
  it('means what its JSON does, whatever its texts hold', () => {
    const awkward = fc.constantFrom("'", '"', '\\', "\\'", '\n', '\u2028', '\ud83d', "'+alert(1)+'", '__proto__', '1a');
    const text = fc.oneof(awkward, fc.string());
    const data = fc.anything({ key: text, values: [text, fc.double(), fc.constantFrom(null, undefined, true)] });
    fc.assert(
      fc.property(fc.array(data), (value) => {
        const evaluated = new Function(`return ${literalOf(value, (object) => object)}`)();
        expect(JSON.stringify(evaluated)).toBe(JSON.stringify(value));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('the engine as source', () => {
  it('is all ASCII, which a driver passes on faster', () => {
    expect(ENGINE.match(/[\u0080-\uffff]/g)).toBeNull();
  });
});
