import type { Landing, Purpose } from '../../plan/protocol.js';
import { afterFrame } from '../clock.js';
import { own } from '../dom.js';
import { Guard, type Gesture } from './guard.js';

const NOTE_KEY = 'stagecue:missed';

const GESTURES: { [To in Purpose['to']]?: Gesture } = {
  click: 'click',
  check: 'click',
  press: 'press',
  type: 'keys',
  key: 'keys',
};

/** The element that input is on its way to. A session sends one input at a time. */
let armed: { id: string; element: Element; gesture?: Gesture; guard?: Guard } | undefined;

export function arm(id: string, element: Element, purpose: Purpose, findAgain: () => Element[]): void {
  disarm();
  const gesture = GESTURES[purpose.to];
  armed = { id, element, gesture, guard: gesture && new Guard(element, gesture, findAgain) };
  if (gesture) window.addEventListener('pagehide', leaveNote);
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
  if (armed?.id !== id) {
    // Input that was meant for the last document may have fallen on this one, which counts it a frame later.
    if (withStorage((storage) => storage.getItem(NOTE_KEY)) !== id) return done('landed');
    return afterTwoFrames(() => {
      withStorage((storage) => storage.removeItem(NOTE_KEY));
      done(hasHadInput() ? 'landed' : 'missed');
    });
  }
  const { guard, element, gesture } = armed;
  const finish = (): void => {
    disarm(id);
    const mayGoUnseen = gesture === 'keys' || /^(iframe|frame|embed|object)$/.test(own(element).localName);
    done(guard?.state === 'missed' || (guard?.state === 'waiting' && !mayGoUnseen) ? 'missed' : 'landed');
  };
  // A driver may answer before the page has had the last events.
  if (guard?.state === 'waiting' || guard?.state === 'pressed') afterTwoFrames(finish);
  else finish();
}

/** After a navigation, only this tells a click that caused it from a click that came too late. */
function leaveNote(): void {
  const { id, guard } = armed ?? {};
  if (id && guard && guard.state !== 'landed' && !guard.hadEffect())
    withStorage((storage) => storage.setItem(NOTE_KEY, id));
  disarm();
}

function afterTwoFrames(callback: () => void): void {
  afterFrame(() => afterFrame(callback));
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
