import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { build } from 'esbuild';

export interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Todos</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/app.css"><section class="todoapp"></section><script src="/app.js"></script>`;

/** Serves the app at `/<list>`, and its API at `/api/<list>/todos`. Each API call takes `latency` ms. */
export async function startTodoApp({ latency = 40 } = {}) {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/todos.tsx`],
    bundle: true,
    minify: true,
    jsx: 'automatic',
    write: false,
  });
  const style = await readFile(createRequire(import.meta.url).resolve('todomvc-app-css/index.css'), 'utf8');
  const lists = new Map<string, Todo[]>();
  let lastId = 0;

  async function api(request: IncomingMessage, list: string, id: number): Promise<[status: number, body?: unknown]> {
    const body = (await json(request).catch(() => ({}))) as Partial<Todo>;
    await delay(latency);
    const todos = lists.get(list) ?? [];
    lists.set(list, todos);
    if (request.method === 'GET') return [200, todos];
    if (request.method === 'POST') {
      if (!body.title?.trim()) return [422, { error: 'A to-do needs a title' }];
      todos.push({ id: ++lastId, title: body.title.trim(), completed: false });
      return [201, todos.at(-1)];
    }
    const todo = todos.find((each) => each.id === id);
    if (!todo) return [404, { error: 'No such to-do' }];
    if (request.method === 'DELETE') todos.splice(todos.indexOf(todo), 1);
    else todo.completed = body.completed === true;
    return [200, todo];
  }

  const server = createServer(async (request, response) => {
    const send = (type: string, content: string, status = 200) =>
      response.writeHead(status, { 'content-type': type }).end(content);
    const [, list, id] = /^\/api\/([\w-]+)\/todos(?:\/(\d+))?$/.exec(request.url ?? '') ?? [];
    if (list) {
      const [status, body] = await api(request, list, Number(id));
      send('application/json', JSON.stringify(body), status);
    } else if (request.url === '/app.js') send('text/javascript; charset=utf-8', outputFiles[0]?.text ?? '');
    else if (request.url === '/app.css') send('text/css', style);
    else send('text/html', PAGE);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
