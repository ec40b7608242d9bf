import type { Point } from '../../../plan/query.js';
import { ancestry } from '../../dom.js';
import { obstacleAt, OUT_OF_VIEW, pathAt } from '../../facts/hit-test.js';
import { Layout, standInFor } from '../../facts/layout.js';
import { nameOf } from '../../facts/markup.js';
import { hasArea, intersect, type Region } from '../../facts/region.js';
import { whyHidden } from '../../facts/why-hidden.js';
import { boundsOf, gridOver, likelyPoints } from './points.js';
import type { Rule } from './rules.js';

/** `via` is the element that takes the input in the target's place. `cover` is what lies over the target's middle. */
export type Found = { point: Point; via?: Element } | { obstacle: string; cover?: Element };

const GRIDS = [5, 17];
const NEIGHBOURS = [-2, 2].flatMap((step) => [
  { x: step, y: 0 },
  { x: 0, y: step },
]);

/** The parts of an element that show now. Those of an option or of an image map's area lie within their owner's. */
export function areasOf(element: Element, layout = new Layout(false)): Region[] {
  const areas = layout.areasOnScreen(element);
  if (standInFor(element) === element) return areas;
  const bounds = boundsOf(element);
  // The list of a customisable select opens outside it.
  const isInPicker = !!element.closest('select')?.matches(':not([multiple], [size])');
  return (isInPicker ? [bounds] : areas.map((area) => intersect(area, bounds))).filter(hasArea);
}

/** Looks over what shows of the face for a point that the rule accepts, from the middle outwards. */
export function searchOver(face: Element, rule: Rule, layout = new Layout(false)): Found {
  if (!layout.isVisible(face)) return { obstacle: whyHidden(face, layout) };
  const areas = areasOf(face, layout);
  if (areas.length === 0) return { obstacle: OUT_OF_VIEW };

  const tries: { point: Point; hit: Element | undefined; verdict: boolean | Element }[] = [];
  const isClear = ({ x, y }: Point): boolean =>
    NEIGHBOURS.every((to) => rule(pathAt({ x: x + to.x, y: y + to.y })) === true);
  for (const size of [0, ...GRIDS]) {
    for (const point of size === 0 ? likelyPoints(face, areas) : gridOver(areas, size)) {
      const path = pathAt(point);
      const verdict = rule(path);
      if (verdict === true && (size === 0 || isClear(point))) return { point };
      tries.push({ point, hit: path[0], verdict });
    }
    const hit = tries[0]?.hit;
    const isWhollyCovered = !!hit && tries.every((each) => each.hit === hit) && !ancestry(face).includes(hit);
    if (size > 0 && isWhollyCovered) break;
  }

  const onEdge = tries.find(({ verdict }) => verdict === true);
  if (onEdge) return { point: onEdge.point };
  const takesMost = (via: Element): boolean =>
    tries.filter(({ verdict }) => verdict === via).length >= tries.length / 2;
  const standIn = tries.find(({ verdict }) => typeof verdict !== 'boolean' && takesMost(verdict));
  if (standIn) return { point: standIn.point, via: standIn.verdict as Element };

  const [{ hit, verdict }] = tries as [(typeof tries)[number]];
  if (typeof verdict !== 'boolean' && ancestry(verdict).includes(face))
    return { obstacle: `controls of its own fill it, with ${nameOf(verdict)} in the middle: name one, or use at()` };
  return { obstacle: obstacleAt(face, hit), cover: hit };
}
