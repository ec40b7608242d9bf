import { Check, Click, Enter, Hover, Key, Read, Target, Task, Upload, WaitUntil } from 'stagecue';

const items = Target.css('.todo-list li', 'the items');
const title = Target.css('label', 'the title');

/** One line of the list. A page component is a plain class over a root target. */
export class TodoItem {
  readonly root: Target;

  constructor(readonly name: string) {
    this.root = items.where((q) => q.descendant(title, (label) => label.text(name))).named(`the item "${name}"`);
  }

  complete() {
    return Task.where(`#actor ticks off "${this.name}"`, Check.the(this.root.find(Target.role('checkbox'))));
  }

  remove() {
    return Task.where(
      `#actor deletes "${this.name}"`,
      Hover.over(this.root),
      Click.on(this.root.find(Target.role('button', { name: 'Remove' }))),
      WaitUntil(this.root.is().absent()),
    );
  }
}

const newItem = Target.placeholder('What needs to be done?', 'the new item field');

/** The whole page. */
export const todoPage = {
  items,
  newItem,
  counter: Target.css('.todo-count', 'the counter'),
  titles: Read.fromAll(items.find(title)).text(),
  records: Read.fromAll(items).fields((item) => ({
    title: item.find(title).text(),
    completed: item.find(Target.css('.toggle')).checked(),
  })),

  item: (name: string) => new TodoItem(name),

  add: (name: string) =>
    Task.where(
      `#actor types in "${name}"`,
      Enter.theText(name).into(newItem).thenPress(Key.Enter),
      WaitUntil(new TodoItem(name).root.is().visible()),
    ),

  importFrom: (path: string) => Upload.theFiles(path).to(Target.css('input[type=file]', 'the import field')),

  filterBy(name: string) {
    const link = Target.role('link', { name });
    return Task.where(
      `#actor shows ${name.toLowerCase()} items`,
      Click.on(link),
      WaitUntil(link.has().class('selected')),
    );
  },
};
