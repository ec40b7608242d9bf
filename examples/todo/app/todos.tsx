import { useEffect, useState, useSyncExternalStore, type ChangeEvent, type KeyboardEvent } from 'react';
import { createRoot } from 'react-dom/client';
import type { Todo } from './server.js';

const FILTERS = { All: '#/', Active: '#/active', Completed: '#/completed' };

async function call<T>(method: string, path = '', body?: Partial<Todo>): Promise<T> {
  const response = await fetch(`/api${location.pathname}/todos${path}`, { method, body: body && JSON.stringify(body) });
  return response.json();
}

function onHashChange(notify: () => void) {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

function App() {
  const [todos, setTodos] = useState<Todo[]>();
  const [draft, setDraft] = useState('');
  const hash = useSyncExternalStore(onHashChange, () => location.hash || FILTERS.All);
  useEffect(() => void call<Todo[]>('GET').then(setTodos), []);
  if (!todos) return <p>Loading…</p>;

  const change = (update: (all: Todo[]) => Todo[]) => setTodos((all = []) => update(all));

  async function add(title: string) {
    const todo = await call<Todo>('POST', '', { title });
    change((all) => [...all, todo]);
  }
  async function toggle({ id, completed }: Todo) {
    const saved = await call<Todo>('PATCH', `/${id}`, { completed: !completed });
    change((all) => all.map((todo) => (todo.id === id ? saved : todo)));
  }
  async function remove({ id }: Todo) {
    await call('DELETE', `/${id}`);
    change((all) => all.filter((todo) => todo.id !== id));
  }
  function onKeyDown({ key }: KeyboardEvent) {
    if (key !== 'Enter' || draft.trim() === '') return;
    void add(draft);
    setDraft('');
  }
  async function importFile({ target }: ChangeEvent<HTMLInputElement>) {
    const text = (await target.files?.[0]?.text()) ?? '';
    for (const line of text.split('\n')) if (line.trim()) await add(line);
  }

  const shown = todos.filter(({ completed }) => hash === FILTERS.All || completed === (hash === FILTERS.Completed));
  const left = todos.filter(({ completed }) => !completed).length;
  return (
    <>
      <header className="header">
        <h1>todos</h1>
        <input
          className="new-todo"
          placeholder="What needs to be done?"
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
          onKeyDown={onKeyDown}
        />
      </header>
      <main className="main">
        <ul className="todo-list">
          {shown.map((todo) => (
            <li key={todo.id} className={todo.completed ? 'completed' : ''}>
              <div className="view">
                <input
                  className="toggle"
                  type="checkbox"
                  aria-label="Done"
                  checked={todo.completed}
                  onChange={() => toggle(todo)}
                />
                <label>{todo.title}</label>
                <button className="destroy" aria-label="Remove" onClick={() => remove(todo)} />
              </div>
            </li>
          ))}
        </ul>
      </main>
      <footer className="footer">
        <span className="todo-count">
          {left} {left === 1 ? 'item' : 'items'} left
        </span>
        <ul className="filters">
          {Object.entries(FILTERS).map(([name, href]) => (
            <li key={name}>
              <a href={href} className={hash === href ? 'selected' : ''}>
                {name}
              </a>
            </li>
          ))}
        </ul>
        <label className="clear-completed">
          Import <input type="file" accept=".txt" hidden onChange={importFile} />
        </label>
      </footer>
    </>
  );
}

createRoot(document.querySelector('.todoapp')!).render(<App />);
