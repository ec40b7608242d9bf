import type { Point } from '../../plan/query.js';
import { closest, doc, listOf, own, styleOf } from '../dom.js';
import type { Layout } from './layout.js';
import { nameOf } from './markup.js';
import { whyHidden } from './why-hidden.js';

export type Reach = { point: Point } | { obstacle: string };

/** Where a click on the element would go, or what would keep it from arriving. */
export function reachOf(element: Element, layout: Layout): Reach {
  if (!layout.isVisible(element)) return { obstacle: whyHidden(element, layout) };
  const area = layout.areaOnScreen(element);
  if (!area) return { obstacle: 'it is scrolled out of view' };

  // WebDriver points at whole pixels.
  const point = { x: Math.floor((area.left + area.right) / 2), y: Math.floor((area.top + area.bottom) / 2) };
  const hit = elementAt(point);
  if (hit && closest(hit, (each) => standsFor(each, element))) return { point };
  return { obstacle: obstacleAt(element, hit) };
}

/** Whether a click on the candidate is one on the element. */
export function standsFor(candidate: Element, element: Element): boolean {
  return candidate === element || labelsOf(element).includes(candidate);
}

export function labelsOf(element: Element): Element[] {
  return listOf((own(element) as Partial<HTMLInputElement>).labels ?? []);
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

function obstacleAt(element: Element, hit: Element | null): string {
  const inert = closest(element, (each) => own(each).hasAttribute('inert'));
  if (inert) return inert === element ? 'it is inert' : `its ancestor ${nameOf(inert)} is inert`;
  if (styleOf(element).pointerEvents === 'none') return 'it has pointer-events: none';
  if (!hit) return 'nothing takes a click at its centre';
  if (own(hit).matches('dialog:modal')) return `the modal ${nameOf(hit)} is open`;
  return `${nameOf(hit)} covers it`;
}
