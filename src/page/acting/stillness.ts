import { STILL_MS } from '../../plan/input.js';
import type { Point } from '../../plan/query.js';
import { afterFrame, now } from '../clock.js';
import { doc } from '../dom.js';
import { isAtRest, isMoving, willEnd, type Pose } from '../facts/motion.js';

// Once an element has been seen to move, a slow timer may be what moves it.
const STILL_AFTER_MOVING_MS = 50;

// A spring swings to and fro too, but not for this long.
const ENDLESS_AFTER_MS = 1000;

/** Decides when an element is as still as it will get. */
export class Stillness {
  /** How far apart the two poses to compare must be. */
  ms = STILL_MS;

  private movingSince: number | undefined;
  private heading: Point = { x: 0, y: 0 };
  private hasTurned = false;

  whyNot(before: Pose | undefined, after: Pose): string | undefined {
    if (!isAtRest(before, after) && !(before && this.neverStops(before, after))) {
      this.ms = STILL_AFTER_MOVING_MS;
      return 'it is moving';
    }
    // An accordion uncovers its content without moving it, and may ignore input until it is done.
    if (before?.panels === after.panels) return undefined;
    this.ms = STILL_AFTER_MOVING_MS;
    return 'a panel around it is still opening or closing';
  }

  /** Nobody waits for a button to stop pulsing. An animation says that it never will, and a script shows it by going to and fro. */
  private neverStops(before: Pose, { movers, centre }: Pose): boolean {
    if (movers.length > 0) return !movers.some(willEnd);
    const step = { x: centre.x - before.centre.x, y: centre.y - before.centre.y };
    const isInPlace = step.x === 0 && step.y === 0;
    this.hasTurned ||= step.x * this.heading.x < 0 || step.y * this.heading.y < 0;
    this.heading = { x: step.x || this.heading.x, y: step.y || this.heading.y };
    this.movingSince ??= now();
    const hasGoneNowhere = isInPlace && this.heading.x === 0 && this.heading.y === 0;
    return (this.hasTurned || hasGoneNowhere) && now() - this.movingSince >= ENDLESS_AFTER_MS;
  }
}

/** Whether only a script could be moving the element, which a guard can find out while the input travels. */
export function looksStill({ mayBeAnimated, movers }: Pose): boolean {
  if (!mayBeAnimated) return true;
  return movers.length === 0 && isCalm();
}

function isCalm(): boolean {
  return !doc.getAnimations().some((animation) => willEnd(animation) && isMoving(animation));
}

/** A list may animate a drop, and only then take it for done. It starts a frame after the release, and finishes a frame after its end. */
export function whenCalm(callback: () => void): void {
  const deadline = now() + ENDLESS_AFTER_MS;
  let calmFrames = 0;
  const look = (): void => {
    calmFrames = isCalm() ? calmFrames + 1 : 0;
    if (calmFrames > 2 || now() > deadline) callback();
    else afterFrame(look);
  };
  look();
}
