import { expect } from 'expect';
import { Click, Drag, Key } from '../../../src/index.js';
import { $, failureOf, joe, logged, reasonFor, run, showLogging } from '../../support/browser.js';

const [card, bin] = [$('#card', 'the card'), $('#bin', 'the bin')];

const board = (script) =>
  showLogging(`<style>body { user-select: none } div { position: absolute; width: 120px; height: 80px }</style>
    <div id="card" style="left: 40px; top: 40px">Card</div><div id="bin" style="left: 500px; top: 300px">Bin</div><script>
    const isInBin = ({ x, y }) => { const box = bin.getBoundingClientRect(); return x > box.left && x < box.right && y > box.top && y < box.bottom };
    ${script}</script>`);

const DROPS = `onpointerup = (event) => log.push(isInBin(event))`;

describe('a drag', () => {
  it('keeps its button down and its pointer captured, and moves gradually', async () => {
    await board(`let last; const steps = [];
      card.onpointerdown = (event) => card.setPointerCapture((last = event).pointerId);
      card.onmousemove = (event) => { if (last) { steps.push([event.which, Math.hypot(event.x - last.x, event.y - last.y)]); last = event } };
      card.onpointerup = (event) => log.push(isInBin(event), steps.every(([which]) => which === 1), steps[0][1] < 4, steps.every(([, length]) => length < 100))`);
    await joe.attemptsTo(Drag.the(card).to(bin));
    expect(await logged()).toEqual([true, true, true, true]);
  });

  it('moves a native slider', async () => {
    await showLogging('<input id="card" type="range" style="width: 400px">');
    await joe.attemptsTo(Drag.the(card).by({ x: 250, y: 0 }));
    expect(await run('return card.value')).toBe('100');
  });

  for (const [zone, script] of Object.entries({
    'appears after some pixels': `bin.hidden = true; let from; onpointerdown = (event) => from = event;
      onpointermove = ({ x, y }) => { if (from && Math.hypot(x - from.x, y - from.y) > 15) bin.hidden = false }`,
    'takes no pointer events': `onpointerdown = () => bin.style.pointerEvents = 'none'`,
    'lies under a shield': `onpointerdown = () => document.body.insertAdjacentHTML('beforeend', '<p style="position: fixed; inset: 0">')`,
    'moves away before the pointer gets there': `onpointermove = ({ x, buttons }) => { if (buttons && x > 250) bin.style.top = '100px' }`,
  })) {
    it(`drops on a zone that ${zone}`, async () => {
      await board(`${script}; ${DROPS}`);
      await joe.attemptsTo(Drag.the(card).to(bin));
      expect(await logged()).toEqual([true]);
    });
  }

  it('rests for a poll to see it', async () => {
    await board(
      `let at, seen; onpointermove = (event) => at = event; setInterval(() => seen = at && isInBin(at), 50); onpointerup = () => log.push(seen)`,
    );
    await joe.attemptsTo(Drag.the(card).to(bin));
    expect(await logged()).toEqual([true]);
  });

  it("ends after the drop's animation", async () => {
    await board(
      `onpointerup = () => card.animate({ translate: ['90px', '0'] }, 400).onfinish = () => log.push('taken')`,
    );
    await joe.attemptsTo(Drag.the(card).to(bin));
    expect(await logged()).toEqual(['taken']);
  });

  it('holds before it moves, and rests before it drops, for as long as it is told', async () => {
    await board(`let pressed, moved, arrived; onpointerdown = (event) => pressed = event.timeStamp;
      onpointermove = (event) => { if (pressed) moved ??= event.timeStamp; if (isInBin(event) && pressed) arrived ??= event.timeStamp };
      onpointerup = (event) => log.push(moved - pressed >= 400, event.timeStamp - arrived >= 500)`);
    await joe.attemptsTo(Drag.the(card).to(bin).afterHoldingFor(400).restingFor(500));
    expect(await logged()).toEqual([true, true]);
  });

  it('takes positions at both ends, and keys', async () => {
    await board('onpointerdown = onpointerup = ({ x, y, shiftKey }) => log.push([x, y, shiftKey])');
    await joe.attemptsTo(Drag.the(card).at({ x: 1, y: 2 }).to(bin).at({ x: 3, y: 4 }).holding(Key.Shift));
    await joe.attemptsTo(Drag.the(card).by({ x: 5, y: 0 }).at({ x: 10, y: 10 }));
    expect(await logged()).toEqual([
      [41, 42, true],
      [503, 304, true],
      [50, 50, false],
      [55, 50, false],
    ]);
  });

  it('lets go of its button and keys when it fails', async () => {
    await board(
      `bin.onclick = ({ shiftKey }) => log.push(shiftKey); onpointerdown = onpointerup = ({ type }) => log.push(type)`,
    );
    expect((await failureOf(Drag.the(card).to($('#none', 'nowhere')).holding(Key.Shift))).message).toBe(
      'Joe could not drop the card on nowhere: no element matched\n\n  target    css "#none"',
    );
    await joe.attemptsTo(Click.on(bin));
    expect(await logged()).toEqual(['pointerdown', 'pointerup', 'pointerdown', 'pointerup', false]);
  });

  it('does not begin if it would leave the window', async () => {
    await board(`onpointerdown = () => log.push('press')`);
    expect(await reasonFor(Drag.the(card).by({ x: -500, y: 0 }))).toMatch(
      /^it would end at -400, 80, outside the window of \d+ × \d+$/,
    );
    expect(await logged()).toEqual([]);
  });
});
