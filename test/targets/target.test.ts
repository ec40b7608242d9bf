import { expect } from 'expect';
import { containing, not, Target } from '../../src/index.js';

const rows = Target.css('tr', 'the rows');
const price = Target.css('.price', 'the price');

describe("a target's name", () => {
  for (const [target, name] of [
    [Target.css('#a'), 'css "#a"'],
    [Target.role('button', { name: 'Save' }), 'the "Save" button'],
    [Target.text(containing('milk')), 'text containing "milk"'],
    [
      rows
        .where((q) => q.text(containing('milk')))
        .first()
        .find(price),
      'the price in the first of the rows with text containing "milk"',
    ],
    [rows.where((q) => q.visible().and(not(q.class('done')))), 'the rows that are visible and without class "done"'],
    [price.where((q) => q.visible()), 'the price that is visible'],
    [rows.nth(11), 'the 12th of the rows'],
    [rows.nth(21), 'the 22nd of the rows'],
    [rows.nth(-2), 'the 2nd to last of the rows'],
    [price.inFrame(Target.css('iframe', 'the cart')), 'the price in the cart'],
    [rows.last().named('the total'), 'the total'],
  ]) {
    it(`composes: ${name}`, () => expect(target.description).toBe(name));
  }

  it('stays as it is when the target is refined', () => {
    rows.first().named('other');
    expect(rows.description).toBe('the rows');
  });
});
