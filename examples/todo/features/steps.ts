import { Given, setDefaultTimeout, Then, When } from '@cucumber/cucumber';
import { Ensure, LastResponse, Send } from 'stagecue';
import { actorCalled, actorInTheSpotlight as she, configure } from 'stagecue/cucumber';
import { options } from '../support/options.js';
import { addItem, completeItem, filterBy, removeItem, theList } from '../support/todo-tasks.js';

configure(options);
setDefaultTimeout(60_000);

const titles = (items: { title: string }[]) => items.map(({ title }) => title);
const allTitles = theList.as(titles).describedAs('the titles');
const titlesLeft = theList
  .as((items) => titles(items.filter(({ completed }) => !completed)))
  .describedAs('what is left to do');

Given('{word} has {string} on her list', (name: string, title: string) =>
  (name === 'she' ? she() : actorCalled(name)).wasAbleTo(addItem(title)),
);
Given('she has completed {string}', (title: string) => she().wasAbleTo(completeItem(title)));

When('she adds {string}', (title: string) => she().attemptsTo(addItem(title)));
When('she completes {string}', (title: string) => she().attemptsTo(completeItem(title)));
When('she removes {string}', (title: string) => she().attemptsTo(removeItem(title)));
When('she filters by {string}', (filter: string) => she().attemptsTo(filterBy(filter)));
When('she posts an item with no title', () => she().attemptsTo(Send.post('/todos', { json: {} })));

Then('her list is {string}', (list: string) => she().asks(Ensure.that(allTitles, list.split(', '))));
Then('she has only {string} left to do', (title: string) => she().asks(Ensure.that(titlesLeft, [title])));
Then('the server answers with {int}', (status: number) => she().asks(Ensure.that(LastResponse.status(), status)));
