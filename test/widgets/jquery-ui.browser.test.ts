import { Click, Drag, Enter, Key, Select, Target } from '../../src/index.js';
import { $, joe } from '../support/browser.js';
import { ensureState } from './fixtures/app-state.js';
import { dropOnDroppable, openJQueryUi } from './fixtures/jquery-ui.js';

describe('jQuery UI', () => {
  const LIST = '<ul><li id="plan">Plan<li id="build">Build<li id="ship">Ship</ul>';

  it('drops a draggable on a droppable', async () => {
    await joe.attemptsTo(...(await dropOnDroppable()));
  });

  it('sorts a list', async () => {
    await joe.attemptsTo(
      await openJQueryUi(LIST, `$('ul').sortable({ update: () => report($('ul').sortable('toArray')) })`),
      // It swaps two items only past the middle of the second.
      Drag.the(Target.text('Plan')).by({ x: 0, y: 90 }),
      ensureState(['build', 'ship', 'plan']),
    );
  });

  it('resizes a box by its corner', async () => {
    await joe.attemptsTo(
      await openJQueryUi(
        '<div id="box" style="width: 200px; height: 100px; background: gold"></div>',
        `$('#box').resizable({ stop: (_, { size }) => report([size.width, size.height]) })`,
      ),
      Drag.the($('.ui-resizable-se')).by({ x: 60, y: 40 }),
      ensureState([260, 140]),
    );
  });

  it('adds to a selection while Control or Meta is held, and only then', async () => {
    await joe.attemptsTo(
      await openJQueryUi(
        LIST,
        `$('ul').selectable({ stop: () => report($('.ui-selected').get().map(({ id }) => id)) })`,
      ),
      Click.on(Target.text('Plan')),
      Click.on(Target.text('Ship')).holding(Key.ControlOrMeta),
      ensureState(['plan', 'ship']),
      Click.on(Target.text('Build')),
      ensureState(['build']),
    );
  });

  it('takes a date that is typed, and one from the calendar', async () => {
    await joe.attemptsTo(
      await openJQueryUi(
        '<label>Due <input value="2030-01-01"></label>',
        `$('input').datepicker({ dateFormat: 'yy-mm-dd' }).on('change', ({ target }) => report(target.value))`,
      ),
      Enter.theText('2031-03-09').into(Target.label('Due')),
      Click.on($('.ui-datepicker-next')),
      Click.on(Target.role('link', { name: '17' })),
      ensureState('2031-04-17'),
    );
  });

  it('picks from a selectmenu', async () => {
    await joe.attemptsTo(
      await openJQueryUi(
        '<label for="speed">Speed</label><select id="speed"><option>Slow<option>Medium<option>Fast</select>',
        `$('select').selectmenu({ change: (_, { item }) => report(item.value) })`,
      ),
      Select.theOptionNamed('Fast').from(Target.role('combobox')),
      ensureState('Fast'),
    );
  });
});
