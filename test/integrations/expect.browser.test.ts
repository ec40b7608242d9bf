import { InvalidSelectorError } from '../../src/index.js';
import { expect } from '../../src/integrations/expect.js';
import { $, joe, rejection, show, whenWatched } from '../support/browser.js';

const status = $('p', 'the status');
const now = { timeout: 0 };

describe('toSee', () => {
  it('waits for the condition, and under .not for its negation', async () => {
    await show(`<p id="s">a</p>${whenWatched(`s.textContent = 'b'`)}`);
    await expect(joe).toSee(status.has().text('b'));
    await show(`<p id="s">a</p>${whenWatched(`s.textContent = 'b'`)}`);
    await expect(joe).not.toSee(status.has().text('a'));
  });

  it('fails with the whole explanation', async () => {
    await show('<p>a</p>');
    expect((await rejection(expect(joe).not.toSee(status.has().text('a'), now))).message).toBe(
      'Joe expected the status not to have text "a", and waited 0 ms\n\n  target    css "p"\n  expected  not "a"\n  received  "a"',
    );
    await expect(expect(joe).toSee(status.has().text('b'), now)).rejects.toThrow(
      'Joe expected the status to have text "b"',
    );
  });

  it('passes under .not neither on the text of a missing element nor on an error', async () => {
    await show('');
    await expect(joe).not.toSee(status.is().visible(), now);
    await expect(expect(joe).not.toSee(status.has().text('a'), now)).rejects.toThrow('no such element');
    await expect(expect(joe).not.toSee($('p >').is().visible())).rejects.toThrow(InvalidSelectorError);
  });
});
