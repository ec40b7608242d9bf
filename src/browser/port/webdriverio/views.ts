import { isDeepStrictEqual } from 'node:util';
import type { Browser } from 'webdriverio';
import type { ElementReference } from '../port.js';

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
    if (isDeepStrictEqual(options[hook], [])) options[hook] = undefined;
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

/** Its commands are logged with the arguments that they were called with, and sent with this body. */
export function sendingInSecret(driver: Browser, body: object): Browser {
  const { transformRequest = (request: RequestInit): RequestInit => request } = driver.options;
  function swap(request: RequestInit): RequestInit {
    const headers = new Headers(request.headers);
    headers.delete('content-length');
    // A log shows no more of a blob than its size.
    return transformRequest({ ...request, headers, body: new Blob([JSON.stringify(body)]) });
  }
  return view(driver, { options: { ...driver.options, transformRequest: swap } });
}

/** The protocol's Switch To Frame. WebdriverIO deprecates the command, and sends it without a warning only on a classic session. */
export async function switchToFrame(driver: Browser, frame: ElementReference | null): Promise<void> {
  await view(driver, { isBidi: false }).switchFrame(frame as null);
}

/**
 * On a BiDi session WebdriverIO keeps its own note of the current frame. Version 10 has no call that
 * sets it, but every version takes it from this event.
 */
export function announceContext(driver: Browser, context: string): void {
  driver.emit('command', { command: 'switchToWindow', method: 'POST', endpoint: '', body: { handle: context } });
}
