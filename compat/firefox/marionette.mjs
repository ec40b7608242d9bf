import { once } from 'node:events';
import { connect } from 'node:net';

const [COMMAND, RESPONSE] = [0, 1];

/** An error as WebDriver names it. */
export class ProtocolError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** A connection to Firefox's own remote protocol, in which each packet is a length in bytes, a colon and JSON. */
export class Marionette {
  #socket;
  #unread = Buffer.alloc(0);
  #waiting = new Map();
  #lastId = 0;

  static async on(port) {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true });
    const marionette = new Marionette(socket);
    // Firefox greets first.
    await once(socket, 'data');
    return marionette;
  }

  constructor(socket) {
    this.#socket = socket;
    socket.on('data', (bytes) => this.#read(bytes));
    socket.on('error', () => {});
    socket.on('close', () => {
      const lost = { error: 'unknown error', message: 'Failed to decode response from marionette' };
      for (const settle of this.#waiting.values()) settle(lost);
    });
  }

  async send(name, parameters = {}) {
    if (this.#socket.destroyed)
      throw new ProtocolError('invalid session id', 'Tried to run command without establishing a connection');
    const id = ++this.#lastId;
    const packet = Buffer.from(JSON.stringify([COMMAND, id, name, parameters]));
    this.#socket.write(Buffer.concat([Buffer.from(`${packet.length}:`), packet]));
    const [failure, result] = await new Promise((resolve) => this.#waiting.set(id, (...reply) => resolve(reply)));
    this.#waiting.delete(id);
    if (failure) throw new ProtocolError(failure.error, failure.message);
    return result;
  }

  #read(bytes) {
    this.#unread = Buffer.concat([this.#unread, bytes]);
    for (;;) {
      const start = this.#unread.indexOf(':') + 1;
      const end = start + Number(this.#unread.toString('ascii', 0, Math.max(start - 1, 0)));
      if (start === 0 || this.#unread.length < end) return;
      const packet = JSON.parse(this.#unread.toString('utf8', start, end));
      this.#unread = this.#unread.subarray(end);
      if (packet[0] === RESPONSE) this.#waiting.get(packet[1])?.(packet[2], packet[3]);
    }
  }
}
