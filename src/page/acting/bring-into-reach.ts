import { is, listOf, own } from '../dom.js';
import { reachOf, type Reach } from '../facts/hit-test.js';
import { Layout } from '../facts/layout.js';

// One of these usually clears a fixed bar. The last leaves the page where a screenshot shows most.
const ALIGNMENTS = ['center', 'end', 'start', 'center'] as const;

/** Scrolls, if need be, until a click would reach the element. */
export function bringIntoReach(element: Element): Reach {
  const layout = new Layout(false);
  // A styled checkbox is often hidden behind its label, which is what a person clicks.
  const isToggle = is(element, 'input') && (element.type === 'checkbox' || element.type === 'radio');
  const faces = [element, ...(isToggle ? listOf(element.labels ?? []) : [])].filter((face) => layout.isVisible(face));

  let first: Reach | undefined;
  for (const face of faces) {
    const reach = scrollClear(element, face);
    if ('point' in reach) return reach;
    first ??= reach;
  }
  return first ?? reachOf(element, layout);
}

function scrollClear(element: Element, face: Element): Reach {
  const scroll = (to: ScrollLogicalPosition): void =>
    own(face).scrollIntoView({ block: to, inline: to, behavior: 'instant' });
  // A frame cannot tell how much of it the window shows.
  if (window.top !== window) scroll('nearest');
  let reach = reachOf(element, new Layout(false), face);
  for (const alignment of ALIGNMENTS) {
    if ('point' in reach) break;
    scroll(alignment);
    reach = reachOf(element, new Layout(false), face);
  }
  return reach;
}
