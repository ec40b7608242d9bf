import { isDeepStrictEqual } from 'node:util';
import type { Browser } from 'webdriverio';

export const ELEMENT_KEY = 'element-6066-11e4-a52e-4f735466cecf';

/** WebDriver's name for an element. */
export type ElementReference = { [ELEMENT_KEY]: string };

/**
 * WebdriverIO answers most errors by sending the command again, up to three times. That would repeat
 * a click and stretch a deadline, so Stagecue's commands go through a view of the browser that does not.
 */
export function withoutRetries(browser: Browser): Browser {
  const options: Record<string, unknown> = { ...browser.options, connectionRetryCount: 0 };
  // WebdriverIO awaits even an empty list of hooks.
  for (const hook of ['beforeCommand', 'afterCommand'])
    if (isDeepStrictEqual(options[hook], [])) options[hook] = undefined;
  return Object.create(browser, { options: { value: options } }) as Browser;
}

/**
 * Sends a BiDi command that may never be answered, as when the browser dies. WebdriverIO would keep
 * the process alive for minutes with the timer that it sets for the answer.
 */
export function withoutHoldingProcess<T>(send: () => T): T {
  const { setTimeout } = globalThis;
  globalThis.setTimeout = ((callback: () => void, ms: number) => setTimeout(callback, ms).unref()) as typeof setTimeout;
  try {
    return send();
  } finally {
    globalThis.setTimeout = setTimeout;
  }
}

/** A view whose commands WebdriverIO does not track, for a visit to a frame that ends where it began. */
export function untracked(driver: Browser): Browser {
  return Object.create(driver, { emit: { value: () => false } }) as Browser;
}

/** The protocol's Switch To Frame, which WebdriverIO deprecates and, under BiDi, offers nothing in place of. */
export async function switchToFrame(driver: Browser, frame: ElementReference | null): Promise<void> {
  const { env } = process;
  const mute = env.DISABLE_WEBDRIVERIO_DEPRECATION_WARNINGS === undefined;
  if (mute) env.DISABLE_WEBDRIVERIO_DEPRECATION_WARNINGS = 'true';
  try {
    await (driver as unknown as { switchToFrame(frame: unknown): Promise<void> }).switchToFrame(frame);
  } finally {
    if (mute) delete env.DISABLE_WEBDRIVERIO_DEPRECATION_WARNINGS;
  }
}
