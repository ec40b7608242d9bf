import { attributeOf, listOf, own } from '../dom.js';
import { isPasswordField, noticePasswordsIn } from '../secrets.js';

// Node cuts these shorter again, after it has taken out the secrets.
const LONGEST_PREVIEW = 400;
const LONGEST_MARKUP = 6000;

/** A short name such as `div#panel` or `li.done`. */
export function nameOf(element: Element): string {
  const id = attributeOf(element, 'id');
  const classes = classesOf(element).slice(0, 2);
  return own(element).localName + (id ? `#${id}` : classes.map((name) => `.${name}`).join(''));
}

export function classesOf(element: Element): string[] {
  return (attributeOf(element, 'class') ?? '').match(/[^ \t\r\n\f]+/g) ?? [];
}

/** The start tag and the text, on one line. */
export function previewOf(element: Element): string {
  const view = own(element);
  const attributes = listOf(view.attributes)
    .filter(({ name }) => name !== 'style' && !(name === 'value' && isPasswordField(element)))
    .map(({ name, value }) => (value === '' ? ` ${name}` : ` ${name}="${value}"`));
  const text = view.textContent.replace(/\s+/g, ' ').trim();
  return `<${view.localName}${attributes.join('')}>${text && `${text}</${view.localName}>`}`.slice(0, LONGEST_PREVIEW);
}

export function markupOf(element: Element): string {
  noticePasswordsIn(element);
  return own(element).outerHTML.slice(0, LONGEST_MARKUP);
}
