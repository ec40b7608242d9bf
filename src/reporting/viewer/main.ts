import type { PerformanceRecord } from '../format.js';
import { count, duration, h } from './elements.js';
import { ScenarioList, type Filter } from './scenario-list.js';
import { timeSpent } from './time-spent.js';

const MOST_WARNINGS = 10;

function data(name: string): unknown[] {
  return [...document.querySelectorAll(`script[data-holds="${name}"]`)].flatMap(
    (block) => JSON.parse(block.textContent) as unknown[],
  );
}

const performances = data('performances') as PerformanceRecord[];
const warnings = data('warnings') as string[];
const list = new ScenarioList(performances);

const amountOf = (filter: Filter): number =>
  performances.filter(({ outcome }) => filter === 'all' || outcome === filter).length;

function header(): HTMLElement {
  const failed = amountOf('failed');
  const verdict =
    failed > 0
      ? `${failed.toLocaleString('en')} of ${count(performances.length, 'scenario')} failed`
      : `${count(amountOf('passed'), 'scenario')} passed`;
  document.title = `${verdict} · Stagecue report`;
  const time = performances.reduce((sum, each) => sum + each.duration, 0);
  const began = performances.reduce((first, { startedAt }) => Math.min(first, Date.parse(startedAt)), Infinity);
  const when = Number.isFinite(began)
    ? ` · ${new Date(began).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}`
    : '';

  const shares = (['failed', 'passed', 'skipped'] as const).filter(amountOf).map((outcome) => {
    const share = h('span', { class: outcome });
    share.style.flexGrow = String(amountOf(outcome));
    return share;
  });
  return h(
    'header',
    {},
    h('p', { class: 'faint' }, `Stagecue report${when} · ${duration(time)} in scenarios`),
    h('h1', {}, verdict),
    h('div', { class: 'shares' }, ...shares),
  );
}

function warningList(): HTMLElement | false {
  const rest = warnings.length - MOST_WARNINGS;
  const shown = [...warnings.slice(0, MOST_WARNINGS), ...(rest > 0 ? [`and ${count(rest, 'more warning')}`] : [])];
  return (
    shown.length > 0 &&
    h('ul', { class: 'warnings', 'aria-label': 'Warnings' }, ...shown.map((warning) => h('li', {}, warning)))
  );
}

const search = h('input', {
  type: 'search',
  'aria-label': 'Search',
  placeholder: 'Search scenarios, steps and errors ( / )',
});
const choices = (['all', 'failed', 'passed', 'skipped'] as const).map((filter) =>
  h(
    'label',
    {},
    h('input', { type: 'radio', name: 'outcome', value: filter, checked: filter === 'all' }),
    `${filter[0]?.toUpperCase()}${filter.slice(1)} ${amountOf(filter).toLocaleString('en')}`,
  ),
);
const controls = h(
  'form',
  { role: 'search' },
  search,
  h('div', { role: 'radiogroup', 'aria-label': 'Outcome' }, ...choices),
);
const update = (): void => list.show(new FormData(controls).get('outcome') as Filter, search.value);

function reveal({ id }: PerformanceRecord): void {
  controls.reset();
  search.value = id;
  update();
  list.openFirst();
}

controls.addEventListener('input', update);
controls.addEventListener('submit', (event) => event.preventDefault());
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});
document.body.append(header(), h('main', {}, warningList(), timeSpent(performances, reveal), controls, list.element));
