import { messageOf } from '../../screenplay/messages/errors.js';
import { Interrupted, WindowClosed } from '../errors.js';

export type DriverFailure = 'dialog' | 'no-dialog' | 'window-closed' | 'gone' | 'interrupted' | 'other';

// Drivers agree on little here, and BiDi errors have their code in the message. The first that fits wins.
const SIGNS: [DriverFailure, RegExp][] = [
  ['dialog', /unexpected alert open/],
  ['no-dialog', /no such alert/],
  [
    'gone',
    /invalid session id|session (has been )?deleted|not connected to DevTools|chrome not reachable|tab crashed|page crash|ECONN(REFUSED|RESET)|UND_ERR_SOCKET|fetch failed|other side closed|No connection to WebDriver Bidi|Unable to find session|Connect(ion|Exception)|ClosedChannel|Unable to execute request/i,
  ],
  ['window-closed', /no such window|window already closed|web view not found/],
  [
    'interrupted',
    /script timeout|no such frame|stale element|no such (element|node)|move target out of bounds|navigated or closed|aborted by navigation|(execution )?context (was destroyed|with specified id)|execution contexts? (cleared|destroyed)|no such execution context|unloaded|frame (was )?detached|loader has changed|does not belong to the document|Promise was collected/i,
  ],
];

/** Sorts a driver's error by what it means for the step in progress. Only `interrupted` is worth another try. */
export function classify(error: unknown): DriverFailure {
  if (error instanceof Interrupted) return 'interrupted';
  if (error instanceof WindowClosed) return 'window-closed';
  const { name, code } = (error ?? {}) as { name?: string; code?: string };
  const text = `${name} ${code} ${messageOf(error)}`;
  return SIGNS.find(([, sign]) => sign.test(text))?.[0] ?? 'other';
}

/** The driver's own words, without the request that WebdriverIO appends: that may hold what was typed. */
export function driverWords(error: unknown): string {
  const [first = ''] = messageOf(error).split(/\n| when running "/);
  return first.replace(/^WebDriverError: /, '');
}

// A driver finds these faults as it works out where to point.
const BAD_ANCHOR = /stale element|no such (element|node)|out of bounds|does not belong to the document/;

/** What an error says of the input that it ended. One that says nothing of it is thrown again. */
export function dispatchAfter(error: unknown): 'unsent' | 'unknown' {
  const failure = classify(error);
  if (failure === 'interrupted' && BAD_ANCHOR.test(driverWords(error))) return 'unsent';
  if (failure === 'interrupted' || failure === 'window-closed') return 'unknown';
  throw error;
}
