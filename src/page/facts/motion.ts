import { doc, own, renderedParentOf, styleOf } from '../dom.js';

/** Compares where elements are in one frame with where they are in the next. */
export class Motion {
  private readonly before = new WeakMap<Element, Pose>();
  private comparing = false;

  nextFrame(): void {
    this.comparing = true;
  }

  /** In the first frame every element passes, so that whatever a plan asks next gets sampled too. */
  isStable(element: Element): boolean {
    if (this.comparing) return isAtRest(this.before.get(element), poseOf(element));
    this.before.set(element, poseOf(element));
    return true;
  }
}

export interface Pose {
  place: string;
  mayBeAnimated: boolean;
  /** An animation on the compositor may wait some frames for its start time, and stands still until then. */
  isAboutToMove: boolean;
  /** The sizes of the ancestors that clip the element and are in an animation that will end. */
  panels: string;
}

export function poseOf(element: Element): Pose {
  const { x, y, width, height } = own(element).getBoundingClientRect();
  const inShadow = own(element).getRootNode() !== document || !!own(element).assignedSlot;
  const mayBeAnimated = inShadow || doc.getAnimations().length > 0;
  const pose = { place: [x, y, width, height].join(), mayBeAnimated, isAboutToMove: false, panels: '' };
  if (!mayBeAnimated) return pose;

  for (let each: Element | null = element; each; each = renderedParentOf(each)) {
    const animations = own(each).getAnimations();
    if (animations.length === 0) continue;
    // WebKit leaves an animated transform out of the box, but not out of the computed style.
    const { transform, translate, rotate, scale, overflow } = styleOf(each);
    const shift = [transform, translate, rotate, scale].filter((value) => value !== 'none').join();
    pose.place += shift;
    pose.isAboutToMove ||= animations.some((animation) => animation.pending);
    if (each !== element && overflow !== 'visible' && animations.some(willEnd)) {
      const panel = own(each).getBoundingClientRect();
      pose.panels += `${panel.width}x${panel.height} `;
    }
  }
  return pose;
}

function willEnd(animation: Animation): boolean {
  return animation.effect?.getComputedTiming().endTime !== Infinity;
}

export function isAtRest(before: Pose | undefined, after: Pose): boolean {
  return before?.place === after.place && !after.isAboutToMove;
}
