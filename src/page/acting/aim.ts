import { POINTED, type Aim, type Mark, type Purpose } from '../../plan/protocol.js';
import type { Point } from '../../plan/query.js';
import { doc, is } from '../dom.js';
import { isChecked, whyDisabled } from '../facts/form-state.js';
import { isAtRest, poseOf, type Pose } from '../facts/motion.js';
import type { UserReader } from '../facts/user-readers.js';
import { Look } from '../look.js';
import { pin } from '../pins.js';
import type { Result, Stage } from '../probe.js';
import { isPasswordField } from '../secrets.js';
import { anchorFor } from './anchor.js';
import { arm } from './armed.js';
import { bringIntoReach } from './bring-into-reach.js';
import { focus, hasFocus, isEmpty, placeCaret, subjectOf, whyUnready } from './fields.js';

// How long an element must keep still: a frame's time, or longer once it has been seen to move, as a slow timer may move it.
const STILL_MS = 16;
const STILL_AFTER_MOVING_MS = 50;

/** Gets an element ready for input: there, enabled, scrolled into the clear, and at rest. */
export function aiming(id: string, { chain, purpose }: Aim, readers: UserReader[]): Stage {
  const find = (): Element[] => new Look(readers).judge.resolve(chain, document).elements as Element[];

  let stillMs = STILL_MS;

  // The boxes compared are those of whatever the target finds, so that re-rendering does not count as motion.
  const attempt = (before?: Pose, hasWaited = false): Result | Stage => {
    const look = new Look(readers);
    const { elements, miss } = look.judge.resolve(chain, document);
    const [found] = elements as Element[];
    if (!found || elements.length > 1)
      return { look, findings: [{ outcome: 'unknown', miss: miss ?? look.judge.ambiguity(elements) }] };

    const element = subjectOf(found, purpose);
    const blocked = (obstacle: string): Result => ({
      look,
      findings: [
        {
          outcome: 'fails',
          observed: obstacle,
          secret: isPasswordField(typeof element === 'string' ? found : element),
        },
      ],
    });
    if (typeof element === 'string') return blocked(element);

    const point = approach(element, purpose, look);
    if (typeof point === 'string') return blocked(point);
    if (purpose.to !== 'upload') {
      const pose = poseOf(element);
      // Now is as good as the last frame, unless an animation has run ahead of it.
      if (!before && pose.mayBeAnimated) return () => attempt(pose);
      if (!hasWaited) return Object.assign(() => attempt(pose, true), { leastMs: stillMs });
      const unrest = whyNotAtRest(before, pose);
      if (unrest) {
        stillMs = STILL_AFTER_MOVING_MS;
        return blocked(unrest);
      }
    }

    // Only now, when the field has had a frame to react to the focus.
    if (purpose.to === 'type') placeCaret(element, purpose.append);
    const isDone = purpose.to === 'check' && purpose.checked === isChecked(element);
    if (!isDone) arm(id, element, purpose, find);
    return { look, ...mark(element, purpose, point) };
  };
  return () => attempt();
}

function whyNotAtRest(before: Pose | undefined, after: Pose): string | undefined {
  if (!isAtRest(before, after)) return 'it is moving';
  // An accordion uncovers its content without moving it, and may ignore input until it is done.
  return before?.panels === after.panels ? undefined : 'a panel around it is still opening or closing';
}

/** Scrolls to the element and, for keys, focuses it. Answers with the point to aim at, or with what is in the way. */
function approach(element: Element, purpose: Purpose, look: Look): Point | string {
  const { to } = purpose;
  const disabled = to === 'hover' || to === 'scroll' || to === 'drop' ? undefined : whyDisabled(element);
  if (disabled || to === 'upload') return disabled ?? { x: 0, y: 0 };

  const reach = bringIntoReach(element);
  if ('obstacle' in reach)
    return to === 'scroll' && look.layoutForInput.isVisible(element) ? { x: 0, y: 0 } : reach.obstacle;

  // A field may become writable, and a list get its options, only when it has the focus.
  if (to === 'type' || to === 'key' || to === 'choose') focus(element);
  const needsFocus = to === 'type' || to === 'key';
  return (
    whyUnready(element, purpose) ?? (needsFocus && !hasFocus(element) ? 'it does not take the focus' : reach.point)
  );
}

function mark(element: Element, purpose: Purpose, point: Point): Omit<Result, 'look'> {
  // The element itself goes only where a command needs it: ChromeDriver hangs on one in a form with a field named "parentNode".
  const isSecret = purpose.to === 'type' && (purpose.secret === true || isPasswordField(element));
  const { handle, offset } = POINTED.includes(purpose.to)
    ? anchorFor(element, point)
    : { handle: isSecret || purpose.to === 'upload' ? element : doc.documentElement, offset: point };
  const observed: Mark = {
    point,
    offset,
    pin: pin(element),
    checked: isChecked(element),
    empty: isEmpty(element),
    inputType: is(element, 'input') ? element.type : null,
    inFrame: window.top !== window,
  };
  return { handle, findings: [{ outcome: 'holds', observed }] };
}
