import type { Details, Preparation } from '../../plan/input.js';
import type { Point } from '../../plan/query.js';
import type { Guard } from './guards/guard.js';
import type { Memory } from './memory.js';

/** What an approach has to go on, beside the element and the purpose. */
export interface Situation {
  done: Preparation[];
  memory: Memory;
  /** What the target finds now. */
  findAgain(): Element[];
}

/** How input will get to an element, or what is in the way. */
export type Approach = Way | Blocked;

export interface Blocked {
  obstacle: string;
  element?: Element;
}

export interface Way {
  element: Element;
  point: Point;
  details?: Details;
  /** `now`: it need not be at rest. `soon`: a guard can check that. `later`: the page has just been disturbed, or no guard checks. */
  ready: 'now' | 'soon' | 'later';
  /** Runs once the element is at rest, and gives the guard if the input has one. */
  arm?(): Guard | undefined;
  /** The element that WebDriver is to name, if not an anchor for the point. */
  handle?: Element;
}
