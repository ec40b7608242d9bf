import type { Actor } from '../actors/actor.js';
import type { Evidence } from './evidence.js';
import type { StepEvent } from './step-events.js';

/** What names a performance. */
export interface PerformanceInfo {
  readonly id: string;
  /** From the outermost, such as the feature, to the scenario. */
  readonly names: readonly string[];
  readonly tags: readonly string[];
}

/** How a performance ended. */
export interface PerformanceResult {
  readonly outcome: 'passed' | 'failed' | 'skipped';
  /** Why it failed. If only its clean-up did, that error. */
  readonly error?: unknown;
  /** What went wrong in the clean-up of a performance that had failed already. */
  readonly cleanUpError?: unknown;
}

/** Everything that a reporter hears of. Outside any scenario, as in a `before` hook, `performance` is undefined. */
export type ScreenplayEvent =
  | { readonly type: 'run-started' }
  | { readonly type: 'run-finished' }
  | { readonly type: 'performance-started'; readonly performance: PerformanceInfo }
  | ({
      readonly type: 'performance-finished';
      readonly performance: PerformanceInfo;
      readonly duration: number;
    } & PerformanceResult)
  | {
      readonly type: 'actor-entered' | 'actor-dismissed';
      readonly performance: PerformanceInfo | undefined;
      readonly actor: Actor;
    }
  | {
      readonly type: 'evidence-collected';
      readonly performance: PerformanceInfo;
      readonly actor: Actor;
      readonly evidence: readonly Evidence[];
    }
  | (StepEvent & { readonly performance: PerformanceInfo | undefined });

/** Hears of a run. If it throws, a warning is printed once and the tests go on. */
export interface Reporter {
  /** The end of a performance, and of the run, waits for a promise returned from here. */
  notify(event: ScreenplayEvent): void | Promise<void>;
}

/** A reporter to load by name. The export is a class or function that is given `options`, or a reporter. */
export interface ReporterModule {
  /** A package, or a path from the working directory. */
  readonly module: string;
  /** The default is `'default'`. */
  readonly export?: string;
  readonly options?: unknown;
}
