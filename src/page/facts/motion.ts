import type { Point } from '../../plan/query.js';
import { ancestry, doc, own, rectOf, styleOf } from '../dom.js';
import { clipsContent } from './box.js';
import { centreOf } from './region.js';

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
  centre: Point;
  mayBeAnimated: boolean;
  /** An animation on the compositor may wait some frames for its start time, and stands still until then. */
  isAboutToMove: boolean;
  /** The running animations that move it, or one of its ancestors. */
  movers: Animation[];
  /** The sizes of the ancestors that clip the element and are in an animation that will end. */
  panels: string;
}

export function poseOf(element: Element): Pose {
  const rect = rectOf(element);
  const inShadow = own(element).getRootNode() !== document || !!own(element).assignedSlot;
  const pose: Pose = {
    place: [rect.x, rect.y, rect.width, rect.height].join(),
    centre: centreOf(rect),
    mayBeAnimated: inShadow || doc.getAnimations().length > 0,
    isAboutToMove: false,
    movers: [],
    panels: '',
  };
  if (!pose.mayBeAnimated) return pose;

  for (const each of ancestry(element)) {
    const animations = own(each).getAnimations();
    if (animations.length === 0) continue;
    // WebKit leaves an animated transform out of the box, but not out of the computed style.
    const style = styleOf(each);
    pose.place += [style.transform, style.translate, style.rotate, style.scale]
      .filter((value) => value !== 'none')
      .join();
    pose.isAboutToMove ||= animations.some((animation) => animation.pending);
    pose.movers.push(...animations.filter(isMoving));
    if (each !== element && clipsContent(style) && animations.some(willEnd)) {
      const panel = rectOf(each);
      pose.panels += `${panel.width}x${panel.height} `;
    }
  }
  return pose;
}

const MOVES_NOTHING =
  /^(offset|computedOffset|easing|composite|opacity|visibility|fill.*)$|color|shadow|filter|^(background|outline|stroke)/i;

/** Whether an animation is running, and may change where something is or how large. */
export function isMoving({ playState, effect }: Animation): boolean {
  const keyframes = playState === 'running' ? ((effect as KeyframeEffect | null)?.getKeyframes() ?? []) : [];
  return keyframes.some((keyframe) => Object.keys(keyframe).some((name) => !MOVES_NOTHING.test(name)));
}

export function willEnd(animation: Animation): boolean {
  return animation.effect?.getComputedTiming().endTime !== Infinity;
}

export function isAtRest(before: Pose | undefined, after: Pose): boolean {
  return before?.place === after.place && !after.isAboutToMove;
}
