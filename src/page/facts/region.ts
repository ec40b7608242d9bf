import type { Point } from '../../plan/query.js';

/** A rectangle in viewport coordinates. */
export interface Region {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const NOWHERE: Region = { left: 0, top: 0, right: 0, bottom: 0 };

export const EVERYWHERE: Region = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

export function hasArea(region: Region): boolean {
  return region.right > region.left && region.bottom > region.top;
}

export function intersect(a: Region, b: Region): Region {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function overlaps(a: Region, b: Region): boolean {
  return Math.min(a.right, b.right) > Math.max(a.left, b.left) && Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top);
}

export function isWithin(inner: Region, outer: Region): boolean {
  return (
    inner.left >= outer.left && inner.top >= outer.top && inner.right <= outer.right && inner.bottom <= outer.bottom
  );
}

export function holds({ left, top, right, bottom }: Region, { x, y }: Point): boolean {
  return left <= x && x < right && top <= y && y < bottom;
}

/** WebDriver points at whole pixels. */
export function centreOf({ left, top, right, bottom }: Region): Point {
  return { x: Math.floor((left + right) / 2), y: Math.floor((top + bottom) / 2) };
}
