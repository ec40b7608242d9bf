import { containing, Ensure, FilterElements, Read } from 'stagecue';
import { expect } from 'stagecue/expect';
import { actorCalled } from 'stagecue/mocha';
import { todoPage } from '../support/todo-page.js';
import { addItem, completeItem, openList } from '../support/todo-tasks.js';

describe('Filtering a list', () => {
  beforeEach(() =>
    actorCalled('Ada').wasAbleTo(
      addItem('milk'),
      addItem('oat milk'),
      addItem('bread'),
      completeItem('milk'),
      openList,
    ),
  );

  it('shows active or completed items', () =>
    actorCalled('Ada').attemptsTo(
      todoPage.filterBy('Active'),
      Ensure.that(todoPage.items.has().texts(['oat milk', 'bread'])),
      todoPage.filterBy('Completed'),
      Ensure.that(todoPage.items.has().texts(['milk'])),
    ));

  it('finds the milk that is still to buy', async () => {
    const ada = actorCalled('Ada');
    const toBuy = await ada.asks(
      FilterElements(todoPage.items).forThoseWhich((q) => q.text(containing('milk')).and(q.notClass('completed'))),
    );
    expect(await ada.asks(Read.fromAll(toBuy).text())).toEqual(['oat milk']);
    await expect(ada).toSee(todoPage.counter.has().text('2 items left'));
  });
});
