import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { normaliseText } from '../../plan/normalise-text.js';
import { attributeOf, closest, own, parentOf, raw, styleOf } from '../dom.js';
import type { Layout } from './layout.js';

// prettier-ignore
const MORE_ROLES: Record<string, string | undefined> = {
  address: 'group', blockquote: 'blockquote', caption: 'caption', code: 'code', del: 'deletion', em: 'emphasis', hgroup: 'group', ins: 'insertion',
  meter: 'meter', p: 'paragraph', s: 'deletion', search: 'search', strong: 'strong', sub: 'subscript', sup: 'superscript', time: 'time',
};

const SECTIONS = 'article, aside, main, nav, section';

/** The library's role, refined where HTML's mapping depends on the element's surroundings. */
export function roleOf(element: Element): string | null {
  const view = own(element);
  const role = getRole(view);
  if (view.hasAttribute('role')) return role;
  switch (view.localName) {
    case 'td':
      return /^(tree)?grid$/.test(view.closest('table')?.getAttribute('role') ?? '') ? 'gridcell' : role;
    case 'th':
      return isRowHeader(view) ? 'rowheader' : role;
    case 'header':
    case 'footer':
      return view.closest(SECTIONS) ? null : role;
    case 'input':
      return (view as HTMLInputElement).type === 'password' ? 'textbox' : role;
    default:
      return role ?? MORE_ROLES[view.localName] ?? null;
  }
}

function isRowHeader(cell: Element): boolean {
  const scope = cell.getAttribute('scope');
  if (scope) return scope.startsWith('row');
  return !cell.closest('thead') && !!parentOf(cell)?.querySelector(':scope > td');
}

export function isInAccessibilityTree(element: Element, layout: Layout, modals: Element[]): boolean {
  const isShut = (each: Element): boolean =>
    attributeOf(each, 'aria-hidden') === 'true' || own(each).hasAttribute('inert');
  if (!layout.isRendered(element) || closest(element, isShut)) return false;
  // A modal dialog makes the rest of the page inert.
  return modals.length === 0 || !!closest(element, (each) => modals.includes(each));
}

export function accessibleNameOf(element: Element): string {
  const view = own(element);
  const name = computeAccessibleName(view, {
    getComputedStyle: (each, pseudo) => (pseudo ? window.getComputedStyle(raw(each), pseudo) : styleOf(raw(each))),
    computedStyleSupportsPseudoElements: true,
    // A hidden field keeps the name that it will have when it shows.
    hidden: !view.checkVisibility({ visibilityProperty: true }) && styleOf(element).display !== 'contents',
  });
  return normaliseText(name).replace(/\s+/g, ' ').trim();
}
