import type { Point, Size } from '../../../plan/query.js';
import { doc, own, styleOf } from '../../dom.js';
import { viewport } from '../../facts/clipping.js';
import { centreOf, holds, intersect } from '../../facts/region.js';

/**
 * An element for WebDriver to measure a point from, and its in-view centre. The root outlives
 * re-rendering, and yet goes stale on navigation, which keeps the input from falling on another page.
 */
export function anchorFor(element: Element, point: Point): { handle: Element; centre?: Point; viewport: Size } {
  const rectOf = (candidate: Element | null): DOMRect | undefined =>
    candidate ? own(candidate).getClientRects()[0] : undefined;
  const covers = (candidate: Element | null): boolean => {
    const rect = rectOf(candidate);
    // WebKit's driver takes no origin that a click could not hit.
    return !!rect && holds(rect, point) && styleOf(candidate as Element).pointerEvents !== 'none';
  };
  // The centre of a frame's root may be out of the window's sight, and the driver would scroll to it.
  const roots = window.top === window ? [doc.documentElement, doc.body] : [];
  const handle = [...roots, element].find(covers) ?? [doc.elementFromPoint(point.x, point.y)].find(covers);

  const inWindow = { left: 0, top: 0, right: window.innerWidth, bottom: window.innerHeight };
  const { right: width, bottom: height } = viewport();
  const rect = rectOf(handle ?? null);
  return {
    handle: handle ?? element,
    centre: rect && centreOf(intersect(rect, inWindow)),
    viewport: { width, height },
  };
}
