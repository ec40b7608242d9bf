import type { Refusal } from '../plan/protocol.js';

/** Thrown for what no amount of waiting will mend. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export function refuse(kind: Refusal['kind'], message: string): never {
  throw new Refused({ kind, message });
}

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | null | undefined)?.message ?? error);
}

export function refusalOf(error: unknown): Refusal {
  return error instanceof Refused ? error.refusal : { kind: 'crash', message: messageOf(error) };
}
