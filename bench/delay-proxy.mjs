import { connect, createServer } from 'node:net';

/** Passes TCP on to a loopback port, and holds each direction back by half the round trip. */
export async function delayProxy(port, roundTrip) {
  const sockets = new Set();
  const proxy = { bytesSent: 0 };
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port, noDelay: true });
    client.on('data', ({ length }) => (proxy.bytesSent += length));
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.on('data', (chunk) => setTimeout(() => to.write(chunk), roundTrip / 2));
      from.on('close', () => setTimeout(() => to.end(), roundTrip / 2)).on('error', () => {});
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => server.close() && sockets.forEach((socket) => socket.destroy());
  return Object.assign(proxy, { port: server.address().port, close });
}
