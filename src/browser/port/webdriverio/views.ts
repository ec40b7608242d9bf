import type { EventEmitter } from 'node:events';
import type { Browser } from 'webdriverio';
import type { ElementReference } from '../port.js';

const MASKED = '**MASKED**';

// WebdriverIO's commands read their settings from `this`. So an object that inherits from the browser
// can change how they behave, and leave the browser itself as its owner set it up.

function view(browser: Browser, overrides: Record<string, unknown>): Browser {
  return Object.create(browser, Object.getOwnPropertyDescriptors(overrides)) as Browser;
}

/** The test runner's `browser` is a proxy, which binds each method to the real one. */
export function unwrapped(browser: Browser): Browser {
  const real: unknown = browser.valueOf();
  return real as Browser;
}

/** WebdriverIO answers most errors by sending the command again, which would repeat a click and stretch a deadline. */
export function withoutRetries(browser: Browser): Browser {
  const options: Record<string, unknown> = { ...browser.options, connectionRetryCount: 0 };
  // WebdriverIO awaits even an empty list of hooks.
  for (const hook of ['beforeCommand', 'afterCommand'])
    if (Array.isArray(options[hook]) && options[hook].length === 0) options[hook] = undefined;
  return view(browser, { options });
}

/** Hands the events of its commands to `emit`, in place of the browser's listeners. */
export function emittingTo(driver: Browser, emit: (event: string, ...args: unknown[]) => unknown): Browser {
  return view(driver, { emit });
}

/** For a visit to a frame or window that ends where it began, and which WebdriverIO must not follow. */
export function untracked(driver: Browser): Browser {
  return emittingTo(driver, () => false);
}

/** Its requests are given up when the signal aborts. */
export function endingOn(driver: Browser, signal: AbortSignal): Browser {
  const { transformRequest = (request: RequestInit): RequestInit => request } = driver.options;
  const withSignal = (request: RequestInit): RequestInit => transformRequest({ ...request, signal });
  return view(driver, { options: { ...driver.options, transformRequest: withSignal } });
}

/** Its commands are logged with the arguments that they were called with, and sent with this body. */
export function sendingInSecret(driver: Browser, body: object): Browser {
  const { transformRequest = (request: RequestInit): RequestInit => request } = driver.options;
  function swap(request: RequestInit): RequestInit {
    const headers = new Headers(request.headers);
    headers.delete('content-length');
    // A log shows no more of a blob than its size.
    const blob = new Blob([JSON.stringify(body)]);
    const transformed = transformRequest({ ...request, headers, body: blob });
    // Early versions serialise the body as they send it, and once more for the message of an error.
    const unsent = [body];
    if (typeof request.body !== 'string')
      Object.defineProperty(blob, 'toJSON', { value: () => unsent.pop() ?? MASKED });
    return transformed;
  }
  const emit = (event: string, ...args: unknown[]): unknown =>
    (driver as unknown as EventEmitter).emit(
      event,
      ...(event === 'request.start' ? [{ ...(args[0] as object), body: MASKED }] : args),
    );
  return view(driver, { options: { ...driver.options, transformRequest: swap }, emit });
}

/**
 * Sends a command that WebdriverIO does not wrap, with the session's proxy, TLS and request settings. It travels
 * as another command, whose own path ends up in the URL's fragment and so is never sent.
 */
export function post(driver: Browser, endpoint: string, body: object): Promise<unknown> {
  const path = `${driver.options.path ?? ''}/session/${driver.sessionId}/${endpoint}#`;
  const rerouted = view(driver, { options: { ...driver.options, path } });
  return sendingInSecret(rerouted, body).executeScript(`/* POST ${endpoint} */`, []);
}

/** The protocol's Switch To Frame. WebdriverIO deprecates the command, and sends it without a warning only on a classic session. */
export async function switchToFrame(driver: Browser, frame: ElementReference | null): Promise<void> {
  // Early versions have only the protocol's command, and version 10 has only its wrapper.
  const command = 'switchFrame' in (driver as object) ? 'switchFrame' : 'switchToFrame';
  await view(driver, { isBidi: false })[command](frame as null);
}

/**
 * On a BiDi session WebdriverIO keeps its own note of the current frame. Version 10 has no call that
 * sets it, but every version takes it from this event.
 */
export function announceContext(driver: Browser, context: string): void {
  driver.emit('command', { command: 'switchToWindow', method: 'POST', endpoint: '', body: { handle: context } });
}
