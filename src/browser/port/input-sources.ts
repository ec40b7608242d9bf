import { match } from 'ts-pattern';
import type { Point } from '../../plan/query.js';
import type { Gesture, Motion } from './gesture.js';
import type { ElementReference } from './port.js';

type Action = { type: string } & Record<string, unknown>;

/** One device and what it does in each tick, in the form that both protocols take. */
export interface InputSource {
  type: 'pointer' | 'key' | 'wheel' | 'none';
  id: string;
  parameters?: { pointerType: 'mouse' | 'touch' };
  actions: Action[];
}

export const KEYBOARD = 'stagecue-keyboard';

export const IDLE: Action = { type: 'pause' };

/** Gives each motion a tick of its own. The first point is measured from the anchor. */
export function sourcesFor(
  { motions, anchor }: Gesture,
  originOf: (element: ElementReference) => unknown,
  mouse = 'stagecue-mouse',
): InputSource[] {
  const sources: Record<InputSource['type'], InputSource> = {
    pointer: { type: 'pointer', id: mouse, parameters: { pointerType: 'mouse' }, actions: [] },
    key: { type: 'key', id: KEYBOARD, actions: [] },
    wheel: { type: 'wheel', id: 'stagecue-wheel', actions: [] },
    none: { type: 'none', id: 'stagecue-clock', actions: [] },
  };
  let unused = anchor;
  function place({ x, y }: Point): object {
    const from = unused;
    unused = undefined;
    return from
      ? { origin: originOf(from.element), x: x - from.centre.x, y: y - from.centre.y, duration: 0 }
      : { origin: 'viewport', x, y, duration: 0 };
  }
  const actionFor = (motion: Motion): [InputSource, Action] | undefined =>
    match(motion)
      .returnType<[InputSource, Action] | undefined>()
      .with({ type: 'move' }, ({ to }) => [sources.pointer, { type: 'pointerMove', ...place(to) }])
      .with({ type: 'press' }, ({ button }) => [sources.pointer, { type: 'pointerDown', button }])
      .with({ type: 'release' }, ({ button }) => [sources.pointer, { type: 'pointerUp', button }])
      .with({ type: 'wheel' }, ({ at, by }) => [
        sources.wheel,
        { type: 'scroll', ...place(at), deltaX: by.x, deltaY: by.y },
      ])
      .with({ type: 'keyDown' }, { type: 'keyUp' }, ({ type, key }) => [sources.key, { type, value: key }])
      .with({ type: 'pause' }, () => undefined)
      .exhaustive();

  motions.forEach((motion, tick) => {
    const add = ({ actions }: InputSource, action: Action): unknown =>
      actions.push(...Array<Action>(tick - actions.length).fill(IDLE), action);
    const action = actionFor(motion);
    if (action) add(...action);
    if ('ms' in motion && motion.ms) add(sources.none, { type: 'pause', duration: Math.ceil(motion.ms) });
  });
  return Object.values(sources).filter(({ actions }) => actions.length > 0);
}
