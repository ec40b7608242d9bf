import { usePointer, type InputAction } from '../../browser/input/input-devices.js';
import type { Point } from '../../plan/query.js';
import { locatorOf } from '../../predicates/locator.js';
import { Interaction } from '../../screenplay/steps/action.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import { refuse, unfinished } from '../../screenplay/messages/arguments.js';
import { formatValue } from '../../screenplay/messages/format-value.js';
import type { Target } from '../../targets/target.js';
import { command } from '../command.js';
import { act } from './act.js';
import { press, release } from './pointer.js';

// Browsers and libraries take a press for a drag only once the pointer has moved a few pixels.
const NUDGE = 6;

/** Where a drag ends. */
export interface DragDestination {
  /** Drops the element on another. */
  to(target: Target): Interaction;
  /** Drops the element this many CSS pixels from where it was. */
  by(offset: Point): Interaction;
}

/** Drags with the left button: `Drag.the(card).to(column)`. */
export const Drag = {
  the(target: Target): DragDestination {
    const locator = locatorOf('Drag.the()', target);
    const dragging = (where: string, carry: (actor: Actor) => Promise<unknown>): Interaction =>
      Interaction.where(`#actor drags ${locator.description} ${where}`, async (actor) => {
        let pressed = false;
        const { session } = await act(actor, {
          locator,
          purpose: { to: 'press' },
          attempt: `drag ${locator.description}`,
          deliver(aimed) {
            // After a press that missed, the button is still down.
            const start = pressed ? [release(0)] : [];
            pressed = true;
            return aimed.point(...start, aimed.moveTo(), press(0), moveBy(NUDGE, 0), moveBy(-NUDGE, 0));
          },
        });
        try {
          await carry(actor);
        } finally {
          await session.run(() => usePointer(session, [release(0)]));
        }
      });

    return unfinished<DragDestination>('Drag.the(card).to(column)', {
      to(destination) {
        const goal = locatorOf('to()', destination);
        return dragging(`to ${goal.description}`, (actor) =>
          act(actor, {
            locator: goal,
            purpose: { to: 'drop' },
            attempt: `drop ${locator.description} on ${goal.description}`,
            // The first move enters the destination, and the second is over it.
            deliver: (aimed) => aimed.point(aimed.moveTo(1, 0), aimed.moveTo()),
          }),
        );
      },
      by(offset) {
        const { x, y } = (offset as Partial<Point> | undefined) ?? {};
        if (!Number.isInteger(x) || !Number.isInteger(y))
          refuse('by()', 'whole numbers of pixels', offset, 'by({ x: 40, y: 0 })');
        return dragging(`by ${formatValue(offset)}`, (actor) =>
          command(actor, (_, session) => usePointer(session, [moveBy(offset.x, offset.y)])),
        );
      },
    });
  },
};

function moveBy(x: number, y: number): InputAction {
  return { type: 'pointerMove', origin: 'pointer', x, y, duration: 0 };
}
