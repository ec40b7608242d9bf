import { refuse } from '../../screenplay/messages/arguments.js';

const ISO = /^(\d{4}-\d{2}-\d{2})(T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?)?$/;

/** A date as `YYYY-MM-DD`, maybe with a time of day. It has no time zone, so no browser can shift it. */
export function calendarDate(date: unknown): string {
  const text = date instanceof Date && !Number.isNaN(date.getTime()) ? fromInstant(date) : date;
  const day = typeof text === 'string' ? ISO.exec(text)?.[1] : undefined;
  const exists = day !== undefined && (new Date(day).toJSON() as string | null)?.startsWith(day);
  return exists
    ? (text as string)
    : refuse('Enter.theDate()', 'a Date, or a real date as YYYY-MM-DD', date, "Enter.theDate('2031-03-09')");
}

/** `new Date('2031-03-09')` is midnight in UTC and `new Date(2031, 2, 9)` is midnight here. Both mean 9 March. */
function fromInstant(date: Date): string {
  const isUtcMidnight = date.getTime() % 86_400_000 === 0;
  const shifted = new Date(date.getTime() - (isUtcMidnight ? 0 : date.getTimezoneOffset() * 60_000));
  return shifted.toISOString().slice(0, 16).replace('T00:00', '');
}

/** As much of the date as an input of this type holds. */
export function dateForInput(date: string, inputType: string | null): string {
  if (inputType === 'datetime-local') return date.includes('T') ? date : `${date}T00:00`;
  return date.slice(0, inputType === 'month' ? 7 : 10);
}
