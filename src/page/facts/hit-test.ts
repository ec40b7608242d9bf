import type { Point } from '../../plan/query.js';
import { closest, doc, is, own, renderedParentOf, styleOf } from '../dom.js';
import type { Layout } from './layout.js';
import { nameOf } from './markup.js';
import { whyHidden } from './why-hidden.js';

export type Reach = { point: Point } | { obstacle: string };

const INTERACTIVE = 'a[href], button, input, select, textarea, details, iframe, embed, label';

// A link in the middle of a label would take the click, so a label's ends are tried too.
const ACROSS_A_LABEL = [0.5, 0.02, 0.98, 0.25, 0.75];

/** Where a click on the element would go, or what would keep it from arriving. `face` is the element, or a label of it. */
export function reachOf(element: Element, layout: Layout, face = element): Reach {
  if (!layout.isVisible(face)) return { obstacle: whyHidden(face, layout) };
  const area = layout.areaOnScreen(face);
  if (!area) return { obstacle: 'it is scrolled out of view' };

  // WebDriver points at whole pixels.
  const y = Math.floor((area.top + area.bottom) / 2);
  const at = (share: number): Reach =>
    reachAt({ x: Math.floor(area.left + (area.right - area.left) * share), y }, element);
  return (face === element ? [] : ACROSS_A_LABEL).map(at).find((reach) => 'point' in reach) ?? at(0.5);
}

export function reachAt(point: Point, element: Element): Reach {
  const path: Element[] = [];
  for (let each = elementAt(point); each; each = renderedParentOf(each)) path.push(each);
  return leadsTo(path, element) ? { point } : { obstacle: obstacleAt(element, path[0]) };
}

/** Whether a click that passes these elements, innermost first, is one on the element or goes to it through a label. */
export function leadsTo(path: Element[], element: Element): boolean {
  if (path.includes(element)) return true;
  const taker = path.find((each) => own(each).matches(INTERACTIVE));
  return !!taker && is(taker, 'label') && taker.control === element;
}

function elementAt({ x, y }: Point): Element | null {
  let hit = doc.elementFromPoint(x, y);
  for (let root: ShadowRoot | null; hit && (root = own(hit).shadowRoot);) {
    let inner = root.elementFromPoint(x, y);
    // Slotted text belongs to the host, so over it the browser names the host and not what shows the text.
    if (inner === hit) inner = root.elementsFromPoint(x, y).find((each) => own(each).getRootNode() === root) ?? null;
    if (!inner || own(inner).getRootNode() !== root) return inner ?? hit;
    hit = inner;
  }
  return hit;
}

function obstacleAt(element: Element, hit: Element | undefined): string {
  const inert = closest(element, (each) => own(each).hasAttribute('inert'));
  if (inert) return inert === element ? 'it is inert' : `its ancestor ${nameOf(inert)} is inert`;
  if (styleOf(element).pointerEvents === 'none') return 'it has pointer-events: none';
  if (!hit) return 'nothing takes a click at its centre';
  if (own(hit).matches('dialog:modal')) return `the modal ${nameOf(hit)} is open`;
  return `${nameOf(hit)} covers it`;
}
