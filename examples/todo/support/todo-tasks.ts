import {
  Ensure,
  Interaction,
  LastResponse,
  notes,
  Open,
  Question,
  Read,
  Send,
  Task,
  WaitUntil,
  type Step,
} from 'stagecue';
import type { Todo } from '../app/server.js';
import { todoPage } from './todo-page.js';

// What a user does with a list, each in two ways: through the page, and through the API.

export interface TodoNotes {
  listUrl: string;
}

const listUrl = notes<TodoNotes>().get('listUrl');

export const openList = Task.where(
  '#actor opens the list',
  Open.browserOn(listUrl),
  WaitUntil(todoPage.newItem.is().visible()),
);

/** The page is opened when it is first needed, so that it shows what earlier steps set up through the API. */
export function onThePage(step: Step) {
  return Interaction.where('#actor uses the page', async (actor) => {
    const isOpen = (await Read.fromPage().url().performAs(actor)).startsWith(await listUrl.performAs(actor));
    await actor.attemptsTo(...(isOpen ? [] : [openList]), step);
  });
}

const savedTodos = Question.about('the saved items', async (actor) => {
  await actor.attemptsTo(Send.get('/todos'));
  return LastResponse.body<Todo[]>().performAs(actor);
});

const idOf = (name: string) =>
  savedTodos.as((todos) => todos.find(({ title }) => title === name)?.id ?? 0).describedAs(`the id of "${name}"`);

const calling = (request: Step, status: number) =>
  Task.where('#actor uses the API', request, Ensure.that(LastResponse.status(), status));

export const addItem = (name: string) =>
  Task.byLevel(`#actor adds "${name}"`, {
    ui: onThePage(todoPage.add(name)),
    api: calling(Send.post('/todos', { json: { title: name } }), 201),
  });

export const completeItem = (name: string) =>
  Task.byLevel(`#actor completes "${name}"`, {
    ui: onThePage(todoPage.item(name).complete()),
    api: calling(Send.patch('/todos/{id}', { params: { id: idOf(name) }, json: { completed: true } }), 200),
  });

export const removeItem = (name: string) =>
  Task.byLevel(`#actor removes "${name}"`, {
    ui: onThePage(todoPage.item(name).remove()),
    api: calling(Send.delete('/todos/{id}', { params: { id: idOf(name) } }), 200),
  });

export const filterBy = (name: string) =>
  Task.byLevel(`#actor filters by ${name}`, { ui: onThePage(todoPage.filterBy(name)) });

export const theList = Question.byLevel('the list', {
  ui: todoPage.records,
  api: savedTodos.as((todos) => todos.map(({ title, completed }) => ({ title, completed }))),
});
