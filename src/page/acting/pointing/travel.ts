import type { Point } from '../../../plan/query.js';
import { ancestry, closest, doc, isPage, listOf, own, styleOf, type Root } from '../../dom.js';
import { viewport } from '../../facts/clipping.js';
import { pathAt } from '../../facts/hit-test.js';
import { Layout } from '../../facts/layout.js';
import { centreOf } from '../../facts/region.js';
import { isControl } from './controls.js';
import { gridOver } from './points.js';
import { areasOf, searchOver } from './search.js';

// Where the pointer rests has effects of its own: it keeps menus open, and tooltips.

/** The innermost element under the pointer, unless that is only the page. */
function hovered(): Element | undefined {
  let innermost: Element | undefined;
  for (let root: Root | null = doc; root;) {
    const last: Element | undefined = listOf<Element>(root.querySelectorAll(':hover')).at(-1);
    innermost = last ?? innermost;
    root = last ? own(last).shadowRoot : null;
  }
  return innermost && !isPage(innermost) ? innermost : undefined;
}

export function popupAround(element: Element): Element | null {
  return closest(element, (each) => /^(absolute|fixed)$/.test(styleOf(each).position));
}

/** A point on the menu around an element that is out of view. Scrolling would otherwise take the menu from under the pointer. */
export function wayIntoMenu(element: Element): Point | undefined {
  const menu = popupAround(element);
  if (!menu || own(menu).matches(':hover')) return undefined;
  const layout = new Layout(false);
  if (layout.isInViewport(element) || !layout.isVisible(element) || !hovered()) return undefined;
  const found = searchOver(menu, (path) => path.includes(menu));
  return 'point' in found ? found.point : undefined;
}

/** A point off a cover that may be a tooltip, and off what raised it. It stays as near the element as it can, which may need the pointer too. */
export function wayOffTooltip(element: Element, cover: Element): Point | undefined {
  const under = hovered();
  const tooltip = popupAround(cover);
  const around = ancestry(element);
  if (!under || !tooltip || around.includes(under) || around.includes(tooltip)) return undefined;
  const from = centreOf(own(under).getBoundingClientRect());
  const distance = ({ x, y }: Point): number => Math.hypot(x - from.x, y - from.y);
  const isFree = (path: Element[]): boolean =>
    !path.some((each) => each === under || each === tooltip || isControl(each));

  for (const ancestor of around.slice(1)) {
    const points = gridOver(isPage(ancestor) ? [viewport()] : areasOf(ancestor), 5).sort(
      (a, b) => distance(b) - distance(a),
    );
    const point = points.find((each) => pathAt(each).includes(ancestor) && isFree(pathAt(each)));
    if (point) return point;
  }
  return undefined;
}
