import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const PACKAGES = join(import.meta.dirname, '../../node_modules');

/** Serves the pages that tests hand it, and under /npm/ the installed packages. */
export async function startServer() {
  const routes = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    const route = routes.get(pathname);
    if (route) return route(request, response);
    if (!pathname.startsWith('/npm/')) return response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    readFile(join(PACKAGES, pathname.slice('/npm/'.length))).then(
      (content) => response.writeHead(200, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain' }).end(content),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();

  function route(handler) {
    const path = `/page-${routes.size}`;
    routes.set(path, handler);
    return path;
  }

  return {
    origin: `http://127.0.0.1:${port}`,
    /** The same server, as another site. */
    otherOrigin: `http://localhost:${port}`,
    route,
    page: (html, headers = {}) =>
      route((_, response) =>
        response
          .writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers })
          .end(`<!doctype html>${html}`),
      ),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
