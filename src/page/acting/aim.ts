import type { Aim, Mark, Purpose } from '../../plan/protocol.js';
import type { Point } from '../../plan/query.js';
import { doc, is, own } from '../dom.js';
import { viewport } from '../facts/clipping.js';
import { isChecked, whyDisabled } from '../facts/form-state.js';
import { labelsOf } from '../facts/hit-test.js';
import { isAboutToMove } from '../facts/motion.js';
import { intersect, sameRegion, type Region } from '../facts/region.js';
import type { UserReader } from '../facts/user-readers.js';
import { Look } from '../look.js';
import { pin } from '../pins.js';
import type { Result, Stage } from '../probe.js';
import { isPasswordField } from '../secrets.js';
import { arm } from './armed.js';
import { bringIntoReach } from './bring-into-reach.js';
import { focus, isEmpty, subjectOf, whyUnready } from './fields.js';

/** Gets an element ready for input: there, enabled, scrolled into the clear, and at rest. */
export function aiming(id: string, { chain, purpose }: Aim, readers: UserReader[]): Stage {
  const find = (): Element[] => new Look(readers).judge.resolve(chain, document).elements as Element[];

  // The boxes compared are those of whatever the target finds, so that re-rendering does not count as motion.
  const attempt = (frame: number, before?: Region): Result | Stage => {
    const look = new Look(readers);
    const { elements, miss } = look.judge.resolve(chain, document);
    if (elements.length !== 1) {
      return { look, findings: [{ outcome: 'unknown', miss: miss ?? look.judge.ambiguity(elements) }] };
    }
    const blocked = (obstacle: string): Result => ({ look, findings: [{ outcome: 'fails', observed: obstacle }] });
    const element = subjectOf(elements[0] as Element, purpose);

    const unready = (needsEnabled(purpose) ? whyDisabled(element) : undefined) ?? whyUnready(element, purpose);
    if (unready) return blocked(unready);

    let point: Point = { x: 0, y: 0 };
    if (purpose.to !== 'upload') {
      const reach = bringIntoReach(element);
      const onlyToBeSeen = purpose.to === 'scroll' && look.layoutForInput.isVisible(element);
      if ('obstacle' in reach && !onlyToBeSeen) return blocked(reach.obstacle);
      const box = own(element).getBoundingClientRect();
      if (frame < 2) return () => attempt(frame + 1, box);
      if (!before || !sameRegion(before, box) || isAboutToMove(element)) return blocked('it is moving');
      if ('point' in reach) point = reach.point;
    }
    if ((purpose.to === 'type' || purpose.to === 'key') && !focus(element, purpose))
      return blocked('it does not take the focus');

    const isDone = purpose.to === 'check' && purpose.checked === isChecked(element);
    if (!isDone) arm(id, element, purpose, find);
    const handle = handleFor(element, purpose, point);
    const centre = inViewCentreOf(handle);
    const mark: Mark = {
      offset: { x: point.x - centre.x, y: point.y - centre.y },
      pin: pin(element),
      checked: isChecked(element),
      empty: isEmpty(element),
      inputType: is(element, 'input') ? element.type : null,
    };
    return { look, handle, findings: [{ outcome: 'holds', observed: mark }] };
  };
  return () => attempt(0);
}

function needsEnabled({ to }: Purpose): boolean {
  return to !== 'hover' && to !== 'scroll' && to !== 'drop';
}

/** The element itself only where a command needs it: ChromeDriver hangs on one in a form with a field named "parentNode". */
function handleFor(element: Element, purpose: Purpose, point: Point): Element {
  if (['click', 'check', 'press', 'hover', 'drop'].includes(purpose.to)) return anchorFor(element, point);
  const isSecret = purpose.to === 'type' && (purpose.secret === true || isPasswordField(element));
  return isSecret || purpose.to === 'upload' ? element : doc.documentElement;
}

/**
 * The element that WebDriver is to measure from. The root outlives re-rendering, and yet goes stale
 * on navigation, which keeps the input from falling on another page.
 */
function anchorFor(element: Element, { x, y }: Point): Element {
  const covers = (candidate: Element | null): boolean => {
    const rect = candidate && own(candidate).getClientRects()[0];
    return !!rect && rect.left <= x && x < rect.right && rect.top <= y && y < rect.bottom;
  };
  // The centre of a frame's root may be out of the window's sight, and the driver would scroll to it.
  const roots = window.top === window ? [doc.documentElement, doc.body] : [];
  const candidates = [...roots, element, ...labelsOf(element), doc.elementFromPoint(x, y)];
  return candidates.find(covers) ?? element;
}

/** The point that WebDriver calls an element's in-view centre. */
function inViewCentreOf(element: Element): Point {
  const rect = own(element).getClientRects()[0];
  if (!rect) return { x: 0, y: 0 };
  const { left, top, right, bottom } = intersect(rect, {
    ...viewport(),
    right: window.innerWidth,
    bottom: window.innerHeight,
  });
  return { x: Math.floor((left + right) / 2), y: Math.floor((top + bottom) / 2) };
}
