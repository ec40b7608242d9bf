import { attributeOf, is, own } from '../dom.js';

// The boolean attributes of HTML, past and present.
const BOOLEAN =
  /^(allow(fullscreen|paymentrequest|usermedia)|async|auto(focus|play)|checked|compact|complete|controls|declare|default(checked|selected)?|defer|disabled|ended|(form)?novalidate|hidden|indeterminate|inert|is(contenteditable|map)|itemscope|loop|multiple|muted|no(href|module|resize|shade|wrap)|open|paused|playsinline|pubdate|readonly|required|reversed|scoped|seamless|seeking|selected|truespeed|typemustmatch|willvalidate)$/;

/** What Selenium's `getAttribute` answers: mostly the live property, and else the attribute. */
export function liveAttributeOf(element: Element, name: string): string | null {
  const lower = name.toLowerCase();
  const literal = attributeOf(element, name);
  const properties = own(element) as unknown as Record<string, unknown>;

  if (lower === 'style') return (own(element) as Partial<HTMLElement>).style?.cssText ?? literal;
  if (lower === 'checked' || lower === 'selected') {
    if (is(element, 'option')) return flag(element.selected);
    if (is(element, 'input') && (element.type === 'checkbox' || element.type === 'radio')) return flag(element.checked);
  }
  const isLink = (lower === 'href' && is(element, 'a')) || (lower === 'src' && is(element, 'img'));
  if (isLink && !literal) return literal;

  const property =
    properties[name === 'class' ? 'className' : name === 'readonly' ? 'readOnly' : isLink ? lower : name];
  if (BOOLEAN.test(lower)) return flag(literal !== null || !!property);
  return typeof property === 'string' || typeof property === 'number' || typeof property === 'boolean'
    ? String(property)
    : literal;
}

function flag(on: boolean): 'true' | null {
  return on ? 'true' : null;
}
