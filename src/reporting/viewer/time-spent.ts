import type { PerformanceRecord, StepRecord } from '../format.js';
import { count, disclosure, duration, h, type Child } from './elements.js';
import { allSteps } from './performance.js';

const MOST_ROWS = 10;
const NEAR_TIMEOUT = 0.7;

interface Entry {
  performance: PerformanceRecord;
  step: StepRecord;
  ms: number;
  note: string;
}

/** The slowest waits, those that only just passed, and the pauses. `reveal` shows a scenario in the list. */
export function timeSpent(
  performances: PerformanceRecord[],
  reveal: (performance: PerformanceRecord) => void,
): HTMLElement {
  const steps = performances.flatMap((performance) =>
    allSteps(performance.steps).map((step) => ({ performance, step })),
  );
  const waits = steps.flatMap((found) =>
    (found.step.waits ?? []).map(({ waited, timeout }) => ({
      ...found,
      ms: waited,
      share: timeout && waited / timeout,
      note: `of ${duration(timeout)}`,
    })),
  );
  const pauses = steps.flatMap((found) => (found.step.pause ? { ...found, ms: found.step.duration, note: '' } : []));
  const close = waits.filter(({ step, share }) => step.outcome === 'passed' && share >= NEAR_TIMEOUT);
  const total = (entries: Entry[]): string => duration(entries.reduce((sum, { ms }) => sum + ms, 0));

  function section(title: string, entries: Entry[]): Child {
    const rows = entries
      .sort((a, b) => b.ms - a.ms)
      .slice(0, MOST_ROWS)
      .map(({ performance, step, ms, note }) => {
        const link = h('button', { class: 'link' }, performance.names.join(' › '));
        link.addEventListener('click', () => reveal(performance));
        return h(
          'tr',
          {},
          h('td', { class: 'time' }, h('strong', {}, duration(ms)), ` ${note}`),
          h('td', {}, h('div', {}, step.description), link),
        );
      });
    const more = entries.length > MOST_ROWS && h('p', { class: 'faint' }, `and ${entries.length - MOST_ROWS} more`);
    return h(
      'section',
      {},
      h('h2', {}, title),
      rows.length > 0
        ? h('table', { 'aria-label': title }, h('tbody', {}, ...rows))
        : h('p', { class: 'faint' }, 'None.'),
      more,
    );
  }

  const digest = `${total(waits)} in ${count(waits.length, 'wait')}, ${close.length} near the timeout, ${total(pauses)} in ${count(pauses.length, 'pause')}`;
  const summary = [
    h('span', { class: 'title' }, h('strong', {}, 'Where the time went '), h('span', { class: 'faint' }, digest)),
  ];
  const content = (): Child[] => [
    section('Slowest waits', waits),
    section('Waits that came near their timeout', close),
    section('Pauses', pauses),
  ];
  return disclosure('time-spent', summary, content, false);
}
