import type { WaitRecord } from '../format.js';
import { duration, h, percent } from './elements.js';

/** What a wait saw, with a bar for how long each state lasted. */
export function timeline({ timeout, waited, history }: WaitRecord): HTMLElement {
  const end = Math.max(waited, history.at(-1)?.at ?? 0, 1);
  const rows = history.map(({ at, saw }, index) => {
    const bar = h('span', { class: 'bar' });
    Object.assign(bar.style, {
      marginLeft: percent(Math.min(at / end, 0.98)),
      width: percent(((history[index + 1]?.at ?? end) - at) / end),
    });
    return h(
      'tr',
      {},
      h('td', { class: 'time' }, `${at} ms`),
      h('td', { class: 'track' }, bar),
      h('td', {}, h('code', {}, saw)),
    );
  });
  return h(
    'table',
    { class: 'timeline' },
    h('caption', {}, `Waited ${duration(waited)} of ${duration(timeout)}, and saw`),
    h('tbody', {}, ...rows),
  );
}
