import type { Actor } from '../actors/actor.js';

/** Given (`wasAbleTo`), when (`attemptsTo`) or then (`asks`). A nested step has the phase of its parent. */
export type Phase = 'given' | 'when' | 'then';

/** One performing of a step. */
export interface StepInfo {
  readonly id: number;
  readonly parentId: number | undefined;
  /** A sentence with the actor's name in it. */
  readonly description: string;
  readonly phase: Phase;
}

/** What a wait saw, and when, in ms from its start. */
export interface HistoryEntry {
  readonly at: number;
  readonly saw: string;
}

/** Something that a step has to tell about itself, beyond passing or failing. */
export type StepDetail =
  | {
      readonly kind: 'wait';
      readonly timeout: number;
      readonly waited: number;
      readonly history: readonly HistoryEntry[];
    }
  | { readonly kind: 'pause'; readonly reason: string }
  | { readonly kind: 'log'; readonly text: string }
  | { readonly kind: 'attachment'; readonly name: string; readonly mediaType: string; readonly data: Uint8Array };

export type StepResult =
  { readonly outcome: 'passed'; readonly answer: unknown } | { readonly outcome: 'failed'; readonly error: unknown };

/** What an actor tells its observers. */
export type StepEvent =
  | { readonly type: 'step-started'; readonly actor: Actor; readonly step: StepInfo }
  | ({
      readonly type: 'step-finished';
      readonly actor: Actor;
      readonly step: StepInfo;
      readonly duration: number;
      readonly details: readonly StepDetail[];
    } & StepResult);
