import type { Point } from '../../plan/query.js';
import { doc, own } from '../dom.js';
import { intersect } from '../facts/region.js';

/**
 * Says where a point is in the way that WebDriver takes it: as an offset from an element's in-view
 * centre. The root outlives re-rendering, and yet goes stale on navigation, which keeps the input
 * from falling on another page.
 */
export function anchorFor(element: Element, { x, y }: Point): { handle: Element; offset: Point } {
  const rectOf = (candidate: Element | null): DOMRect | undefined =>
    candidate ? own(candidate).getClientRects()[0] : undefined;
  const covers = (candidate: Element | null): boolean => {
    const rect = rectOf(candidate);
    return !!rect && rect.left <= x && x < rect.right && rect.top <= y && y < rect.bottom;
  };
  // The centre of a frame's root may be out of the window's sight, and the driver would scroll to it.
  const roots = window.top === window ? [doc.documentElement, doc.body] : [];
  const handle = [...roots, element, doc.elementFromPoint(x, y)].find(covers) ?? element;

  const inWindow = { left: 0, top: 0, right: window.innerWidth, bottom: window.innerHeight };
  const { left, top, right, bottom } = intersect(rectOf(handle) ?? inWindow, inWindow);
  return { handle, offset: { x: x - Math.floor((left + right) / 2), y: y - Math.floor((top + bottom) / 2) } };
}
