import { AsyncLocalStorage } from 'node:async_hooks';
import type { Cast } from '../actors/cast.js';
import { ALONE, stepContext } from '../steps/step-context.js';
import type { Performance } from './performance.js';

/** What the running code is part of: a performance, or some work that belongs to the run as a whole. */
export interface Part {
  readonly performance?: Performance;
  /** Where new actors go, if not to the performance or the run. */
  readonly cast?: Cast;
  /** The signal as it was when the code began. Once it has aborted, that code can perform no more steps. */
  readonly signal: AbortSignal;
  /** The work ended well, and what it left behind, such as a server's listeners, has no part in it. */
  isOver?: boolean;
}

const parts = new AsyncLocalStorage<Part | undefined>();

export function currentPart(): Part | undefined {
  const part = parts.getStore();
  return part?.isOver ? undefined : part;
}

export function playing<T>(part: Part | undefined, work: () => T): T {
  return parts.run(part, work);
}

/** Runs work that no scenario's timeout may stop, whichever scenario set it off. */
export async function backstage<T>(work: () => T | Promise<T>): Promise<T> {
  const part: Part = { signal: ALONE.signal };
  try {
    return await playing(part, () => stepContext.run(undefined, work));
  } finally {
    part.isOver = true;
  }
}
