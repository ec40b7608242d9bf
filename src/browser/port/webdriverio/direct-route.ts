import { readFileSync } from 'node:fs';
import type { ClientRequest } from 'node:http';
import { connect, type NetConnectOpts } from 'node:net';
import { join } from 'node:path';
import type { Browser } from 'webdriverio';
import { nodeRequire } from '../../../screenplay/loading/import-module.js';
import { handlerOf } from './bidi-socket.js';

// WebdriverIO reads HTTP_PROXY and NO_PROXY once for the process, and has no option to leave one session out.
// Nor has it one for its socket's compression, which costs each answer two trips to another thread.

interface Reconnecting {
  waitForConnected: () => Promise<boolean>;
  reconnect: (url: string, options: object) => Promise<boolean>;
}

let agent: object | undefined;

/** The way to a driver on this machine: through no proxy, and uncompressed. */
export class DirectRoute {
  private hasStarted = false;
  private socketUrl: string | undefined;

  /** For the options of `remote()`. */
  readonly options = {
    transformRequest: (request: RequestInit): RequestInit => this.withDirectDispatcher(request),
    transformResponse: <Response extends { body?: unknown }>(response: Response): Response => {
      if (!this.hasStarted) this.holdSocketBack(response.body);
      this.hasStarted = true;
      return response;
    },
  };

  /** The second argument of `remote()`, which gets the browser before WebdriverIO waits for its socket. */
  readonly modifier = (browser: Browser): Browser => {
    const { socketUrl } = this;
    if (socketUrl === undefined) return browser;
    Object.assign(browser.capabilities, { webSocketUrl: socketUrl });
    const handler = handlerOf(browser) as unknown as Reconnecting;
    const reconnect = handler.reconnect.bind(handler);
    handler.reconnect = (url, options) =>
      reconnect(url, { ...options, finishRequest: sendDirectly, perMessageDeflate: false });
    const connected = handler
      .waitForConnected()
      .then(() => handler.reconnect(socketUrl.replace('localhost', '127.0.0.1'), {}));
    handler.waitForConnected = () => connected;
    return browser;
  };

  /** WebdriverIO sets the dispatcher after the request has been transformed. */
  private withDirectDispatcher(request: RequestInit): RequestInit {
    let dispatcher: object | undefined;
    return Object.defineProperty({ ...request }, 'dispatcher', {
      enumerable: true,
      get: () => dispatcher,
      set: (offered: object) => {
        dispatcher = offered.constructor.name === 'Agent' ? offered : (agent ??= newAgent());
      },
    });
  }

  /** WebdriverIO connects as soon as it has the address. It does not try one that has a fragment. */
  private holdSocketBack(body: unknown): void {
    const { capabilities } =
      (body as { value?: { capabilities?: { webSocketUrl?: unknown } } } | undefined)?.value ?? {};
    if (typeof capabilities?.webSocketUrl !== 'string' || !proxiesSockets()) return;
    this.socketUrl = capabilities.webSocketUrl;
    capabilities.webSocketUrl += '#held-back';
  }
}

/** The proxy agent was made for this one request, and has yet to connect. */
function sendDirectly(request: ClientRequest & { agent?: object }): void {
  if (request.agent && 'connect' in request.agent)
    request.agent.connect = (_: unknown, target: NetConnectOpts) => connect(target);
  request.end();
}

/** The package that makes WebdriverIO's requests. */
function locateWebdriver(): string {
  return nodeRequire(nodeRequire(import.meta.filename).resolve('webdriverio')).resolve('webdriver');
}

/** A dispatcher works only with the `fetch` of its own version of undici. */
function newAgent(): object {
  const { Agent } = nodeRequire(locateWebdriver())('undici') as { Agent: new () => object };
  return new Agent();
}

/** Early versions do not, and would throw on an address with a fragment. */
function proxiesSockets(): boolean {
  const manifest = readFileSync(join(locateWebdriver(), '../../package.json'), 'utf8');
  return 'https-proxy-agent' in (JSON.parse(manifest) as { dependencies: object }).dependencies;
}
