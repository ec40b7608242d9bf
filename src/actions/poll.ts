import { BrowseTheWeb } from '../browser/browse-the-web.js';
import type { Actor } from '../screenplay/actors/actor.js';
import { formatDuration } from '../screenplay/messages/format-value.js';
import { sleep } from '../screenplay/timing/abortable.js';
import { message, WaitTimeoutError } from './errors.js';

const INTERVAL_MS = 25;

/** Waits for what is outside any page, such as a dialog or a window, and so cannot wake a watch. */
export async function poll<T>(
  actor: Actor,
  awaited: string,
  attempt: () => Promise<T | undefined>,
  details = (): string[] => [],
): Promise<T> {
  const { timeout } = BrowseTheWeb.as(actor);
  const deadline = performance.now() + timeout;
  for (;;) {
    const isLast = performance.now() >= deadline;
    const found = await attempt();
    if (found !== undefined) return found;
    if (isLast)
      throw new WaitTimeoutError(message(`${actor.name} waited ${formatDuration(timeout)} for ${awaited}`, details()));
    await sleep(INTERVAL_MS, actor.signal);
  }
}
