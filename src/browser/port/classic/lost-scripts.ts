import type { Browser } from 'webdriverio';
import { TIMED_OUT, withinTime } from '../../../screenplay/timing/abortable.js';
import { Interrupted } from '../../errors.js';
import { endsAllCalls, PULSE_MS, SLOWED_TIMERS_MS } from '../overdue.js';
import { endingOn, untracked } from '../webdriverio/views.js';

/**
 * Sends a script that may wait on purpose for `waits` ms. WebKit's driver may never answer one whose window or document
 * goes, but takes other commands meanwhile. So it is lost if its window has closed, or if it is overdue and has been overtaken.
 */
export async function unlessLost<T>(driver: Browser, waits: number, send: (driver: Browser) => Promise<T>): Promise<T> {
  if (driver.isChromium || driver.isFirefox) return send(driver);
  const overdueAt = performance.now() + waits + SLOWED_TIMERS_MS;
  const request = new AbortController();
  const answer = send(endingOn(driver, request.signal));
  try {
    for (let wasOvertaken = false; ;) {
      const result = await withinTime(answer, PULSE_MS);
      if (result !== TIMED_OUT) return result;
      if (wasOvertaken) throw new Interrupted('a script was never answered');
      wasOvertaken = performance.now() > overdueAt;
      await Promise.race([answer, check(untracked(driver), wasOvertaken)]);
    }
  } catch (error) {
    // A request that is left open would keep the process alive.
    request.abort();
    throw error;
  }
}

async function check(driver: Browser, inPage: boolean): Promise<void> {
  try {
    await (inPage ? driver.executeScript('', []) : driver.getWindowHandle());
  } catch (error) {
    if (endsAllCalls(error)) throw error;
  }
}
