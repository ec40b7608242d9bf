import { doc } from './dom.js';
import { isScriptless, whenPolled } from './scriptless.js';

// Fake timers replace `Date`, `performance`, `setTimeout` and `requestAnimationFrame`. They leave
// alone the three sources of real time used here: event time stamps, abort signals and observers.

const timeoutSignal = AbortSignal.timeout.bind(AbortSignal);
// eslint-disable-next-line @typescript-eslint/unbound-method -- `doc` binds its methods
const { createEvent } = doc;
const FrameObserver = IntersectionObserver;

// A background tab draws no frames, and a frame that is scrolled out of sight may draw few.
const HIDDEN_FRAME_MS = 20;
const LONGEST_FRAME_MS = 250;

export type Cancel = () => void;

export function now(): number {
  // No browser is more exact than this, and the digits beyond would only lengthen replies.
  return Math.round(createEvent('Event').timeStamp * 10) / 10;
}

export function after(ms: number, callback: () => void): Cancel {
  if (isScriptless) {
    const dueAt = now() + ms;
    return whenPolled(() => now() >= dueAt, callback);
  }
  const signal = timeoutSignal(Math.max(0, Math.ceil(ms)));
  signal.addEventListener('abort', callback);
  return () => signal.removeEventListener('abort', callback);
}

export function afterFrame(callback: () => void, leastMs = 0): Cancel {
  // An observer gives its first report after the next frame.
  const observer = new FrameObserver(finish);
  const dueAt = now() + leastMs;
  let cancelTimer = after(doc.hidden || isScriptless ? HIDDEN_FRAME_MS : LONGEST_FRAME_MS, finish);
  let over = false;
  const root = doc.documentElement as Element | null;
  if (root) observer.observe(root);

  function cancel(): void {
    over = true;
    observer.disconnect();
    cancelTimer();
  }
  function finish(): void {
    if (over) return;
    cancel();
    if (now() < dueAt) cancelTimer = after(dueAt - now(), callback);
    else callback();
  }
  return cancel;
}

export function afterTwoFrames(callback: () => void): void {
  afterFrame(() => afterFrame(callback));
}
