import { printable } from '../printable.js';

export type Child = Node | string | false | undefined;

/** Makes an element. A string among the children is always text, and never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | boolean> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== false) element.setAttribute(name, value === true ? '' : value);
  for (const child of children) if (child) element.append(typeof child === 'string' ? printable(child) : child);
  return element;
}

/** A disclosure whose content is built when it is first opened, which keeps a large report light. */
export function disclosure(
  className: string,
  summary: Child[],
  content: () => Child[],
  open: boolean,
): HTMLDetailsElement {
  const details = h('details', { class: className, open }, h('summary', {}, ...summary));
  const fill = (): void => details.append(h('div', { class: 'content' }, ...content()));
  if (open) fill();
  else details.addEventListener('toggle', fill, { once: true });
  return details;
}

export function mark(outcome: 'passed' | 'failed' | 'skipped'): HTMLElement {
  return h(
    'span',
    { class: `mark ${outcome}`, role: 'img', 'aria-label': outcome },
    { passed: '✓', failed: '✕', skipped: '–' }[outcome],
  );
}

export function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  return ms < 120_000 ? `${(ms / 1000).toFixed(1)} s` : `${(ms / 60_000).toFixed(1)} min`;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

export function percent(fraction: number): string {
  return `${Math.min(Math.max(fraction, 0), 1) * 100}%`;
}
