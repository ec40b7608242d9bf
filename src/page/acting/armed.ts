import type { Landing, Purpose } from '../../plan/protocol.js';
import { afterTwoFrames } from '../clock.js';
import { own } from '../dom.js';
import { LANDED, type Guard } from './guard.js';
import { KeyGuard } from './key-guard.js';
import { PointerGuard } from './pointer-guard.js';

const NOTE_KEY = 'stagecue:missed';

/** The element that input is on its way to. A session sends one input at a time. */
let armed: { id: string; element: Element; guard: Guard | undefined } | undefined;

export function arm(id: string, element: Element, { to }: Purpose, findAgain: () => Element[]): void {
  disarm();
  let guard: Guard | undefined;
  if (to === 'click' || to === 'doubleClick' || to === 'press') guard = new PointerGuard(element, to, findAgain);
  if (to === 'check') guard = new PointerGuard(element, 'click', findAgain);
  if (to === 'type' || to === 'key') guard = new KeyGuard(element, to === 'type');
  armed = { id, element, guard };
  if (guard) window.addEventListener('pagehide', leaveNote);
}

export function disarm(id = armed?.id): void {
  if (!armed || armed.id !== id) return;
  armed.guard?.retire();
  armed = undefined;
  window.removeEventListener('pagehide', leaveNote);
}

export function armedElement(id: string): Element | undefined {
  return armed?.id === id && own(armed.element).isConnected ? armed.element : undefined;
}

/** Tells whether the input arrived. In doubt it did: an action happens at most once. */
export function conclude(id: string, done: (landing: Landing) => void): void {
  if (armed?.id !== id) return concludeAfterNavigation(id, done);
  const { guard } = armed;
  const finish = (): void => {
    disarm(id);
    done(guard ? (guard.landing ?? guard.undecided()) : LANDED);
  };
  // A driver may answer before the page has had the last events.
  if (guard && !guard.landing) afterTwoFrames(finish);
  else finish();
}

/** After a navigation, only this note tells a click that caused it from a click that came too late. */
function leaveNote(): void {
  const { id, guard } = armed ?? {};
  if (id && !guard?.hasArrived()) withStorage((storage) => storage.setItem(NOTE_KEY, id));
  disarm();
}

function concludeAfterNavigation(id: string, done: (landing: Landing) => void): void {
  if (withStorage((storage) => storage.getItem(NOTE_KEY)) !== id) return done(LANDED);
  // Input that was meant for the last document may have fallen on this one, which counts it a frame later.
  afterTwoFrames(() => {
    withStorage((storage) => storage.removeItem(NOTE_KEY));
    done(hasHadInput() ? LANDED : { result: 'missed', because: 'the page went away just before the input arrived' });
  });
}

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(window.sessionStorage);
  } catch {
    // A sandboxed frame or a `data:` page has no storage.
    return undefined;
  }
}

function hasHadInput(): boolean {
  const counts = (window.performance as Partial<Performance>).eventCounts;
  return !counts || !!counts.get('click') || !!counts.get('keydown') || !!counts.get('contextmenu');
}
