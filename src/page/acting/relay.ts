import type { Point } from '../../plan/query.js';
import { doc, renderedParentOf, own, styleOf } from '../dom.js';
import { reachAt, type Reach } from '../facts/hit-test.js';

// Where in the window to try the point, to get it clear of fixed bars.
const HEIGHTS = [0.5, 0.85, 0.15, 0.5];

/** Carries a point from inside a frame out to this document, and scrolls until a click there would enter the frame. */
export function relay(frame: Element, inner: Point): Reach {
  let reach = reachAt(outerPoint(frame, inner), frame);
  for (const height of HEIGHTS) {
    if ('point' in reach) break;
    for (let scroller = renderedParentOf(frame); scroller; scroller = renderedParentOf(scroller)) {
      const isRoot = scroller === doc.documentElement;
      const view = own(isRoot ? (doc.scrollingElement ?? scroller) : scroller);
      const { left, top } = isRoot ? { left: 0, top: 0 } : view.getBoundingClientRect();
      const { x, y } = outerPoint(frame, inner);
      view.scrollBy({
        left: x - left - view.clientWidth / 2,
        top: y - top - view.clientHeight * height,
        behavior: 'instant',
      });
    }
    reach = reachAt(outerPoint(frame, inner), frame);
  }
  return reach;
}

function outerPoint(frame: Element, { x, y }: Point): Point {
  const { left, top, width, height } = frame.getBoundingClientRect();
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = frame as HTMLElement;
  const { paddingLeft, paddingTop } = styleOf(frame);
  return {
    x: Math.floor(left + (clientLeft + parseFloat(paddingLeft) + x) * (width / (offsetWidth || 1))),
    y: Math.floor(top + (clientTop + parseFloat(paddingTop) + y) * (height / (offsetHeight || 1))),
  };
}
