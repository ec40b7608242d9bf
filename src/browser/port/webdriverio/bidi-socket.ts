import { AsyncLocalStorage } from 'node:async_hooks';
import type { EventEmitter } from 'node:events';
import type { Browser } from 'webdriverio';

interface WebSocket extends EventEmitter {
  readonly readyState: number;
  readonly _socket?: { readonly remoteAddress?: string; unref(): void };
  send(data: string, options: { compress: boolean }): void;
}

interface Handler {
  socket?: WebSocket;
  close(): void;
}

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: string;
  message?: string;
}

const OPEN = 1;
const CLOSED = 'No connection to WebDriver Bidi';

// WebdriverIO counts its own commands from 1.
const FIRST_ID = 1_000_000_000;

// Compressing takes a trip to another thread, which neither a short message nor a short way repays.
const WORTH_COMPRESSING = 8000;
const LOOPBACK = /^(127\.|::1$)/;

const sockets = new WeakMap<WebSocket, BidiSocket>();
const inEvent = new AsyncLocalStorage<true>();

export function handlerOf(browser: Browser): Handler | undefined {
  return (browser as { _bidiHandler?: Handler })._bidiHandler;
}

/** Whether the running code was set off by a BiDi event, as WebdriverIO's switch away from a closed window or frame is. */
export function isReactionToEvent(): boolean {
  return inEvent.getStore() === true;
}

export interface Sent<Result> {
  answer: Promise<Result>;
  /** Stops waiting for the answer, which then never comes. */
  forget: () => void;
}

/**
 * Stagecue's share of WebdriverIO's BiDi connection. WebdriverIO's own way to send would log every key
 * that is typed, and hold the process open with a timer for each command that is never answered.
 */
export class BidiSocket {
  static of(browser: Browser): BidiSocket {
    const socket = handlerOf(browser)?.socket;
    if (!socket) throw new Error(CLOSED);
    const shared = sockets.get(socket) ?? new BidiSocket(socket, browser);
    sockets.set(socket, shared);
    return shared;
  }

  private readonly waiting = new Map<number, (message: Message) => void>();
  private readonly subscriptions = new Map<string, Promise<unknown>>();
  private lastId = FIRST_ID;
  /** Our own socket does not hold the process open, which would then end in the middle of a step, as if all were well. */
  private readonly keepAlive = setInterval(() => {}, 2 ** 30).unref();

  private constructor(
    private readonly socket: WebSocket,
    private readonly browser: Browser,
  ) {
    const emit = socket.emit.bind(socket);
    // WebdriverIO would log an error for each answer to a command that it did not send.
    socket.emit = (event: string, ...args: unknown[]): boolean => {
      if (event !== 'message') return emit(event, ...args);
      const message = parse(String(args[0]));
      if (message.id === undefined) return inEvent.run(true, () => emit(event, ...(withUrl(message) ?? args)));
      if (message.id < FIRST_ID) return emit(event, ...args);
      this.waiting.get(message.id)?.(message);
      return true;
    };
    socket.on('close', () => {
      clearInterval(this.keepAlive);
      this.waiting.forEach((settle) => settle({ error: 'unknown error', message: CLOSED }));
    });
  }

  /** `shown` takes the place of the parameters in WebdriverIO's `bidiCommand` event. */
  send<Result>(method: string, params: object, shown = params): Sent<Result> {
    if (this.socket.readyState !== OPEN) throw new Error(CLOSED);
    const id = ++this.lastId;
    const forget = (): void => {
      this.waiting.delete(id);
      if (this.waiting.size === 0) this.keepAlive.unref();
    };
    this.keepAlive.ref();
    const answer = new Promise<Result>((resolve, reject) =>
      this.waiting.set(id, ({ result, error, message }) => {
        forget();
        if (error === undefined) resolve(result as Result);
        else reject(Object.assign(new Error(`${error}: ${message}`), { name: error }));
      }),
    );
    const json = JSON.stringify({ id, method, params });
    const compress = json.length > WORTH_COMPRESSING && !LOOPBACK.test(this.socket._socket?.remoteAddress ?? '');
    this.socket.send(json, { compress });
    this.browser.emit('bidiCommand', { method, params: shown } as never);
    return { answer, forget };
  }

  /** The events then come from the browser object, like those that WebdriverIO subscribes to. */
  subscribe(events: string[]): Promise<unknown> {
    const subscription = this.subscriptions.get(events.join()) ?? this.send('session.subscribe', { events }).answer;
    this.subscriptions.set(events.join(), subscription);
    return subscription;
  }
}

/** Firefox gives no URL for leaving a page that asks first. WebdriverIO's listener would throw, and ours never be called. */
function withUrl(message: Message): [string] | undefined {
  if (message.method !== 'browsingContext.navigationStarted') return undefined;
  return [JSON.stringify({ ...message, params: { url: '', ...(message.params as object) } })];
}

function parse(json: string): Message {
  try {
    return JSON.parse(json) as Message;
  } catch {
    return {};
  }
}
