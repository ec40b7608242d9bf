import type { Point } from '../../../plan/query.js';
import { ancestry, own, rectOf, styleOf } from '../../dom.js';
import type { Reach } from '../../facts/hit-test.js';
import { bringPointIntoReach } from './bring-into-reach.js';

const Matrix = DOMMatrix;

/** Carries a point from inside a frame out to this document, and scrolls until a click there would enter the frame. */
export function relay(frame: Element, inner: Point): Reach {
  if (!own(frame).isConnected) return { obstacle: 'its frame went away' };
  const found = bringPointIntoReach(
    frame,
    () => outerPoint(frame, inner),
    (path) => path[0] === frame,
  );
  return 'point' in found ? { point: found.point } : { obstacle: found.obstacle };
}

/** A transform takes the centre of a box to the centre of its bounds, so only its turning and stretching need be known. */
function outerPoint(frame: Element, inner: Point): Point {
  const { left, top, width, height } = rectOf(frame);
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = frame as HTMLElement;
  const { paddingLeft, paddingTop } = styleOf(frame);
  const x = clientLeft + parseFloat(paddingLeft) + inner.x + 0.5 - offsetWidth / 2;
  const y = clientTop + parseFloat(paddingTop) + inner.y + 0.5 - offsetHeight / 2;

  const { a, b, c, d } = ancestry(frame).reduce((all, each) => transformOf(each).multiply(all), new Matrix());
  // What is left over is `zoom`.
  const zoom = width / (Math.abs(a) * offsetWidth + Math.abs(c) * offsetHeight || 1);
  return {
    x: Math.floor(left + width / 2 + (a * x + c * y) * zoom),
    y: Math.floor(top + height / 2 + (b * x + d * y) * zoom),
  };
}

function transformOf(element: Element): DOMMatrix {
  const { rotate, scale, transform } = styleOf(element);
  const turn = /^\S+deg$/.test(rotate) ? `rotate(${rotate})` : '';
  const stretch = scale === 'none' ? '' : `scale(${scale.split(' ').slice(0, 2).join()})`;
  return new Matrix([turn, stretch, transform === 'none' ? '' : transform].join(' ').trim());
}
