import { types } from 'node:util';
import { formatValue, shorten } from '../screenplay/messages/format-value.js';
import type { ErrorRecord } from './format.js';

const LONGEST_MESSAGE = 10_000;
const MOST_FRAMES = 15;
const MOST_CAUSES = 3;

// Assertion libraries colour their messages for a terminal.
// eslint-disable-next-line no-control-regex
const COLOURS = /\x1b\[[\d;]*m/g;

/** Anything can be thrown, and anything about it can throw in turn. */
export function errorRecord(error: unknown, depth = 0): ErrorRecord {
  try {
    if (!(error instanceof Error) && !types.isNativeError(error))
      return { name: 'Thrown value', message: formatValue(error) };
    const { name, message, stack, cause } = error as {
      name: unknown;
      message: unknown;
      stack: unknown;
      cause: unknown;
    };
    const trace = typeof stack === 'string' ? stack.replace(String(message), '') : '';
    const frames = trace.split('\n').filter((line) => /^\s+at /.test(line) && !/[( ]node:/.test(line));
    return {
      name: shorten(String(name)),
      message: shorten(String(message).replace(COLOURS, ''), LONGEST_MESSAGE),
      stack:
        shorten(
          frames
            .slice(0, MOST_FRAMES)
            .map((frame) => frame.trim())
            .join('\n'),
          LONGEST_MESSAGE,
        ) || undefined,
      cause: cause !== undefined && depth < MOST_CAUSES ? errorRecord(cause, depth + 1) : undefined,
    };
  } catch {
    return { name: 'Thrown value', message: '[unreadable]' };
  }
}
