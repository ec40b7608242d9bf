import { classify } from './driver-failure.js';

/** How often to check on a call that has not been answered, in ms. */
export const PULSE_MS = 500;

/** A background tab may run one timer a second, and a script may wait for several in a row. */
export const SLOWED_TIMERS_MS = 5000;

/** Whether the failure of such a check means that no answer can come. */
export function endsAllCalls(error: unknown): boolean {
  return ['gone', 'window-closed'].includes(classify(error));
}
