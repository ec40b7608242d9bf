import { createServer, request } from 'node:http';
import { connect } from 'node:net';

/** A proxy that notes what it is asked for. It has a route to the test's own hosts, given as `{ 'name:port': port }`, and to no other. */
export async function startProxy(routes = {}) {
  const asked = [];
  const sockets = new Set();
  const proxy = createServer((incoming, response) => {
    const { host, pathname, search } = new URL(incoming.url, 'http://unknown');
    asked.push(host);
    if (!Object.hasOwn(routes, host)) return response.writeHead(502).end();
    const { method, headers } = incoming;
    const onward = { host: '127.0.0.1', port: routes[host], path: pathname + search, method, headers, agent: false };
    incoming.pipe(request(onward, (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers))));
  });
  proxy.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  proxy.on('connect', ({ url }, socket) => {
    asked.push(url);
    if (!Object.hasOwn(routes, url)) return socket.end('HTTP/1.1 502 Bad Gateway\r\n\r\n');
    const onward = connect(routes[url], '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    sockets.add(onward.on('error', () => socket.destroy()));
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${proxy.address().port}`,
    asked,
    [Symbol.dispose]() {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
