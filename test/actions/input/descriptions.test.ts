import { expect } from 'expect';
import { Click, DoubleClick, Drag, Enter, Hover, Key, Scroll, Target, UsageError } from '../../../src/index.js';

const [card, bin] = [Target.css('#a', 'the card'), Target.css('#b', 'the bin')];
const corner = { x: 1, y: 2 };

describe('a step of input', () => {
  for (const [step, description] of [
    [
      Click.on(card).at(corner).holding(Key.Shift).holding(Key.Alt).andWaitForNewPage(),
      'clicks on the card at { x: 1, y: 2 }, holding Shift+Alt and waits for a new page',
    ],
    [DoubleClick.on(card), 'double-clicks on the card'],
    [Hover.over(card).at(corner), 'hovers over the card at { x: 1, y: 2 }'],
    [
      Drag.the(card).afterHoldingFor(300).to(bin).at(corner).restingFor(1000),
      'drags the card to the bin at { x: 1, y: 2 }, after holding it for 300 ms, resting there for 1 s',
    ],
    [Scroll.by(corner), 'scrolls the page by { x: 1, y: 2 }'],
    [Scroll.through(bin).until(card.is().visible()), 'scrolls through the bin for the card to be visible'],
    [Enter.theText('a').into(card).inOnePiece(), 'enters "a" into the card in one piece'],
    [
      Enter.theText('a').atTheCursor().slowly(50).thenPress(Key.Enter),
      'enters "a" at the cursor, with 50 ms between keys and presses Enter',
    ],
  ]) {
    it(`reads "${description}"`, () => expect(step.description).toBe(`#actor ${description}`));
  }

  it('is left as it was by its methods', () => {
    const click = Click.on(card);
    click.holding(Key.Shift).at(corner);
    expect(click.description).toBe('#actor clicks on the card');
  });

  for (const [call, message] of [
    [
      () => Click.on(card).holding(Key.Enter),
      'holding() needs one or more of Key.Shift, Control, Alt, Meta and ControlOrMeta, but got "Enter".',
    ],
    [
      () => Click.on(card).at({ x: -1, y: 0 }),
      "at() needs pixels from the element's top-left corner, but got { x: -1, y: 0 }. For example: at({ x: 10, y: 5 })",
    ],
    [
      () => Scroll.by({ y: 100 }),
      'Scroll.by() needs whole numbers of pixels, but got { y: 100 }. For example: by({ x: 40, y: 0 })',
    ],
    [
      () => Drag.the(card).to(bin).restingFor('1s'),
      'restingFor() needs a number of milliseconds from 0 to 2147483647, but got "1s". For example: 5000',
    ],
    [
      () => Enter.theText('a').into(card).slowly(5).inOnePiece(),
      'Text goes in either inOnePiece() or slowly(), and not both.',
    ],
    [
      () => Enter.theText('a').atTheCursor().appending(),
      'Text goes in either atTheCursor() or appending(), and not both.',
    ],
  ]) {
    it(`refuses with "${message}"`, () => expect(call).toThrow(new UsageError(message)));
  }
});
