import type { PerformanceRecord } from '../format.js';
import { count, h } from './elements.js';
import { allSteps, performanceView } from './performance.js';

const PAGE_SIZE = 100;
const MOST_OPEN = 20;

export type Filter = PerformanceRecord['outcome'] | 'all';

/** The scenarios that pass the search and the filter, a page at a time. */
export class ScenarioList {
  readonly element: HTMLElement;

  private readonly list = h('div', { class: 'performances' });
  private readonly status = h('p', { class: 'faint', role: 'status' });
  private readonly more = h('button', { class: 'more' }, 'Show more');
  private readonly texts = new Map<PerformanceRecord, string>();
  private matching: PerformanceRecord[] = [];

  constructor(private readonly performances: PerformanceRecord[]) {
    this.element = h('section', { 'aria-label': 'Scenarios' }, this.list, this.status, this.more);
    this.more.addEventListener('click', () => this.showPage()[0]?.querySelector('summary')?.focus());
    this.show('all', '');
  }

  show(filter: Filter, search: string): void {
    const words = search.toLowerCase().split(/\s+/).filter(Boolean);
    this.matching = this.performances.filter(
      (performance) =>
        (filter === 'all' || performance.outcome === filter) &&
        words.every((word) => this.textOf(performance).includes(word)),
    );
    this.list.replaceChildren();
    this.showPage();
  }

  /** Opens the one scenario that is showing. */
  openFirst(): void {
    const first = this.list.querySelector('details');
    if (first) first.open = true;
    first?.querySelector('summary')?.focus();
  }

  private showPage(): HTMLElement[] {
    const from = this.list.childElementCount;
    const views = this.matching
      .slice(from, from + PAGE_SIZE)
      .map((performance, index) =>
        performanceView(performance, performance.outcome === 'failed' && from + index < MOST_OPEN),
      );
    this.list.append(...views);
    const { length } = this.matching;
    const shown = from + views.length;
    this.more.hidden = shown === length;
    this.status.textContent =
      length === 0 ? 'No scenario matches.' : `Showing ${shown.toLocaleString('en')} of ${count(length, 'scenario')}`;
    return views;
  }

  private textOf(performance: PerformanceRecord): string {
    let text = this.texts.get(performance);
    if (text === undefined) {
      const { id, names, tags, error, steps } = performance;
      text = [id, ...names, ...tags, error?.name, error?.message, ...allSteps(steps).map((step) => step.description)]
        .join('\n')
        .toLowerCase();
      this.texts.set(performance, text);
    }
    return text;
  }
}
