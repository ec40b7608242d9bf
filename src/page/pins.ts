import type { ElementId } from '../plan/plan.js';
import { now } from './clock.js';
import type { Scope } from './dom.js';

/** Tells this document from all others. Tests often seed `Math.random`, so the real clock joins in. */
export const documentId = [...crypto.getRandomValues(new Uint32Array(2)), Math.round(now())]
  .map((part) => part.toString(36))
  .join('');

const ids = new WeakMap<Scope, ElementId>();
const pinned: Record<ElementId, WeakRef<Element> | undefined> = {};
let lastId = 0;

// eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- the page may have replaced `Map`
const sweeper = new FinalizationRegistry<ElementId>((id) => delete pinned[id]);

export function idOf(element: Scope): ElementId {
  let id = ids.get(element);
  if (id === undefined) ids.set(element, (id = ++lastId));
  return id;
}

/** Lets later looks find the element by its id, without keeping it alive. */
export function pin(element: Element): ElementId {
  const id = idOf(element);
  if (!pinned[id]) {
    pinned[id] = new WeakRef(element);
    sweeper.register(element, id);
  }
  return id;
}

export function pinnedElement(id: ElementId): Element | undefined {
  return pinned[id]?.deref();
}
