import { messageOf } from '../messages/errors.js';

/** Runs every job in turn, whatever the others do, and then throws what went wrong. */
export async function cleanUp(jobs: (() => unknown)[]): Promise<void> {
  const errors: unknown[] = [];
  for (const job of jobs) {
    try {
      await job();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length === 1) throw errors[0];
  if (errors.length > 1) throw new AggregateError(errors, `Cleaning up failed: ${errors.map(messageOf).join('; ')}`);
}
