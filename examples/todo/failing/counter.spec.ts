import { Click, Target, WaitUntil } from 'stagecue';
import { actorCalled } from 'stagecue/mocha';
import { todoPage } from '../support/todo-page.js';
import { addItem, openList } from '../support/todo-tasks.js';

// This scenario fails on purpose, to show what a failure tells you: there is bread left, too.
describe('The counter', () => {
  it('reaches zero when the milk is bought', async () => {
    const ada = actorCalled('Ada');
    await ada.wasAbleTo(addItem('milk'), addItem('bread'), openList);
    await ada.attemptsTo(
      Click.on(todoPage.item('milk').root.find(Target.role('checkbox'))),
      WaitUntil(todoPage.counter.has().text('0 items left')).forAtMost(1000),
    );
  });
});
