/** Settles as the work does, or rejects with the signal's reason as soon as that aborts. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort, { once: true });
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

export const TIMED_OUT = Symbol('timed out');

/** Settles as the work does, or with `TIMED_OUT` after `ms`. The work itself goes on. */
export function withinTime<T>(work: Promise<T>, ms: number): Promise<T | typeof TIMED_OUT> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1), TIMED_OUT);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const rest = new Promise<void>((resolve) => (timer = setTimeout(resolve, ms)));
  return abortable(rest, signal).finally(() => clearTimeout(timer));
}

/** Runs work, and stops listening to the signals once it is over. `AbortSignal.any` leaks on Node 20. */
export async function withAnySignal<T>(signals: AbortSignal[], work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const relay = (): void => controller.abort(signals.find((signal) => signal.aborted)?.reason);
  if (signals.some((signal) => signal.aborted)) relay();
  for (const signal of signals) signal.addEventListener('abort', relay);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', relay);
  }
}
