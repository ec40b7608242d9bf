import { expect } from 'expect';
import { Read, Target } from '../../src/index.js';
import { joe, run, show } from '../support/browser.js';

const idsOf = (text) => joe.asks(Read.fromAll(Target.label(text)).attribute('id'));

describe('Target.label, on a page that has changed since the last look', () => {
  const PAGE = '<label id="label" for="field">Old</label><input id="field"><input id="other"><div id="host"></div>';
  const LABELLED = `'<label for="added">New</label><input id="added">'`;

  for (const [change, script, id] of [
    ["a label's text node", `label.firstChild.data = 'New'`, 'field'],
    ["a label's content", `label.innerHTML = '<b>New</b>'`, 'field'],
    ['a new label', `host.innerHTML = ${LABELLED}`, 'added'],
    ['a new attribute', `other.setAttribute('aria-label', 'New')`, 'other'],
    ['a property that stands for one', `other.ariaLabel = 'New'`, 'other'],
    ['a new shadow root', `host.attachShadow({ mode: 'open' }).innerHTML = ${LABELLED}`, 'added'],
    ['a document written anew', `document.write(${LABELLED}); document.close()`, 'added'],
  ]) {
    it(`sees ${change}`, async () => {
      await show(PAGE);
      expect(await idsOf('New')).toEqual([]);
      await run(script);
      expect(await idsOf('New')).toEqual([id]);
    });
  }

  it('forgets a field that was removed with its label', async () => {
    await show('<label id="label">Old <input id="field"></label><input id="other" aria-label="Old">');
    expect(await idsOf('Old')).toEqual(['field', 'other']);
    await run('label.remove(); other.remove()');
    expect(await idsOf('Old')).toEqual([]);
  });

  it('sees a change where the page has its own XPath', async () => {
    await show(`<script>Document.prototype.evaluate = () => ({ invalidIteratorState: false })</script>${PAGE}`);
    expect(await idsOf('New')).toEqual([]);
    await run(`label.textContent = 'New'`);
    expect(await idsOf('New')).toEqual(['field']);
  });
});
