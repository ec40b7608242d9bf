import { closest, doc, own } from '../dom.js';
import { sameRegion, type Region } from './region.js';

/** Compares elements' boxes in one frame with those in the next. */
export class Motion {
  private readonly before = new WeakMap<Element, Region>();
  private comparing = false;

  nextFrame(): void {
    this.comparing = true;
  }

  /** In the first frame every element passes, so that whatever a plan asks next gets sampled too. */
  isStable(element: Element): boolean {
    const box = own(element).getBoundingClientRect();
    if (!this.comparing) {
      this.before.set(element, box);
      return true;
    }
    const before = this.before.get(element);
    return !!before && sameRegion(before, box) && !isAboutToMove(element);
  }
}

/** An animation on the compositor may wait some frames for its start time, and stands still until then. */
export function isAboutToMove(element: Element): boolean {
  const starting = (animations: Animation[]): boolean => animations.some((animation) => animation.pending);
  if (own(element).getRootNode() === document && !own(element).assignedSlot && !starting(doc.getAnimations()))
    return false;
  return !!closest(element, (each) => starting(own(each).getAnimations()));
}
