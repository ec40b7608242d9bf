import { Ensure, Navigate } from 'stagecue';
import { actorCalled } from 'stagecue/mocha';
import { todoPage } from '../support/todo-page.js';
import { addItem, openList } from '../support/todo-tasks.js';

describe('Editing a list', () => {
  it('adds items, and keeps them', () =>
    actorCalled('Ada').attemptsTo(
      openList,
      todoPage.add('milk'),
      todoPage.add('bread'),
      Navigate.reload(),
      Ensure.that(todoPage.items.has().texts(['milk', 'bread'])),
    ));

  it('completes an item', async () => {
    const ada = actorCalled('Ada');
    await ada.wasAbleTo(addItem('milk'), addItem('bread'), openList);
    await ada.attemptsTo(todoPage.item('milk').complete());
    await ada.asks(
      Ensure.that(todoPage.item('milk').root.has().class('completed').and(todoPage.counter.has().text('1 item left'))),
    );
  });

  it('removes an item', async () => {
    const ada = actorCalled('Ada');
    await ada.wasAbleTo(addItem('milk'), addItem('bread'), openList);
    await ada.attemptsTo(todoPage.item('milk').remove());
    await ada.asks(Ensure.that(todoPage.titles, ['bread']));
  });

  it('imports items from a file', () =>
    actorCalled('Ada').attemptsTo(
      openList,
      todoPage.importFrom(`${import.meta.dirname}/shopping.txt`),
      Ensure.that(todoPage.items.has().texts(['milk', 'bread'])),
    ));
});
