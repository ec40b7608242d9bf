import type { ScrollState } from '../../../plan/input.js';
import type { Point } from '../../../plan/query.js';
import { doc, isFrame, isPage, outermostIn, own, rectOf, styleOf } from '../../dom.js';
import { viewport } from '../../facts/clipping.js';
import { pathAt } from '../../facts/hit-test.js';
import type { Approach } from '../approach.js';
import { WheelGuard } from '../guards/wheel-guard.js';
import { bringIntoReach, bringPositionIntoReach } from './bring-into-reach.js';
import { gridOver } from './points.js';
import { arrivesAt } from './rules.js';

type Axis = keyof Point;

/** Finds a point where the wheel turns the element's own scroller, and not a smaller one inside it. */
export function toWheel(element: Element, { at, by }: { at?: Point; by: Point }): Approach {
  const axis = Math.abs(by.x) > Math.abs(by.y) ? 'x' : 'y';
  const way = (point: Point, ready: 'now' | 'later'): Approach => ({
    element,
    point,
    ready,
    details: { scroll: scrollStateOf(element) },
    arm: () => new WheelGuard(element, pathAt(point)),
  });
  const takerAt = (path: Element[]): Element | undefined => path.find((each) => isFrame(each) || scrolls(each, axis));

  if (isPage(element) && !at) {
    const points = gridOver([viewport()], 9);
    const isFree = (point: Point): boolean => !takerAt(pathAt(point));
    // Where the page itself does not scroll, the wheel is meant for what fills it.
    return way(
      (rangeOf(doc.scrollingElement ?? element)[axis] > 0 && points.find(isFree)) || (points[0] as Point),
      'now',
    );
  }
  const scroller = at ? undefined : scrollerIn(element, axis);
  const onScroller = scroller && bringIntoReach([scroller], (path) => takerAt(path) === scroller);
  const anywhere = arrivesAt(element);
  const reached =
    onScroller && 'point' in onScroller
      ? onScroller
      : at
        ? bringPositionIntoReach(element, at, anywhere)
        : bringIntoReach([element], anywhere);
  return 'obstacle' in reached ? reached : way(reached.point, reached.hasScrolled ? 'later' : 'now');
}

function rangeOf(element: Element): Point {
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = own(element);
  return { x: scrollWidth - clientWidth, y: scrollHeight - clientHeight };
}

function scrolls(element: Element, axis: Axis): boolean {
  const overflow = styleOf(element)[axis === 'x' ? 'overflowX' : 'overflowY'];
  const isViewport =
    element === doc.documentElement || (element === doc.body && styleOf(doc.documentElement).overflow === 'visible');
  return /auto|scroll/.test(overflow) && !isViewport && rangeOf(element)[axis] > 0;
}

/** The element if it scrolls, or else the largest scroller in it. */
function scrollerIn(element: Element, axis: Axis): Element | undefined {
  if (isPage(element)) return doc.scrollingElement ?? undefined;
  if (scrolls(element, axis)) return element;
  const sizeOf = (each: Element): number => rectOf(each).width * rectOf(each).height;
  return outermostIn(element, (each) => scrolls(each, axis)).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
}

function scrollStateOf(element: Element): ScrollState {
  const [across, down] = [scrollerIn(element, 'x'), scrollerIn(element, 'y')].map((each) => each && own(each));
  const { right, bottom } = viewport();
  const { top, width, height } = rectOf(element);
  const text = own(element).textContent;
  const isNative = !!(across ?? down);
  return {
    page: { x: Math.min(across?.clientWidth ?? width, right), y: Math.min(down?.clientHeight ?? height, bottom) },
    position: isNative ? { x: Math.abs(across?.scrollLeft ?? 0), y: down?.scrollTop ?? 0 } : null,
    range: isNative ? { x: across ? rangeOf(across).x : 0, y: down ? rangeOf(down).y : 0 } : null,
    signature: [across?.scrollLeft, down?.scrollTop, down?.scrollHeight, top, checksum(text)].join(),
  };
}

function checksum(text: string): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (sum * 31 + text.charCodeAt(index)) | 0;
  return sum;
}
