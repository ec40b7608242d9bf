import {
  attributeOf,
  closest,
  is,
  isElement,
  isText,
  outermostIn,
  own,
  rectOf,
  renderedChildrenOf,
} from '../../dom.js';
import { whyDisabled } from '../../facts/form-state.js';
import { nameOf } from '../../facts/markup.js';

const INPUTS = 'checkbox radio submit button reset image file range color'.split(' ');
const ROLES = 'button link checkbox radio switch tab option slider menuitem menuitemcheckbox menuitemradio'.split(' ');
const CONTROL = [
  'a[href], area[href], button, summary, select, iframe',
  ...INPUTS.map((type) => `input[type=${type}]`),
  ...ROLES.map((role) => `[role=${role}]`),
].join();

/** Whether a click on the element does something of its own. One on a text field only moves the caret. */
export function isControl(element: Element): boolean {
  return own(element).matches(CONTROL) || (is(element, 'label') && !!element.control);
}

/** React sets `onclick` too, on every element that has an `onClick`. */
export function hasClickHandler(element: Element): boolean {
  return !!(own(element) as Partial<HTMLElement>).onclick;
}

/** The one control that an element holds, if it shows nothing else. */
export function wrappedControlOf(element: Element): Element | undefined {
  const [control, another] = outermostIn(element, (each) => isControl(each) && own(each).checkVisibility(), 2);
  return control && !another && !showsMoreThan(element, control) ? control : undefined;
}

function showsMoreThan(element: Element, control: Element): boolean {
  return renderedChildrenOf(element).some((child) => {
    if (isText(child)) return /\S/.test(child.data);
    if (child === control || !isElement(child) || /^(style|script)$/.test(own(child).localName)) return false;
    return /^(img|svg|video|canvas)$/.test(own(child).localName) || showsMoreThan(child, control);
  });
}

/** Whether a person would say that a control inside the element is the element, as the link in a menu item is. */
export function standsFor(control: Element, element: Element): boolean {
  if (is(element, 'label') && element.control) return element.control === control;
  const [inner, outer] = [rectOf(control), rectOf(element)];
  const [across, down] = [inner.width / outer.width, inner.height / outer.height];
  const fillsHalf = across * down >= 0.5;
  const isAllItShows = (): boolean => wrappedControlOf(element) === control;
  if (hasClickHandler(element)) return fillsHalf && isAllItShows();
  return fillsHalf || (Math.max(across, down) >= 0.4 && isAllItShows());
}

/** Why input would be lost on the element. That takes in more than the `enabled` fact does. */
export function whyInactive(element: Element): string | undefined {
  const marked = closest(element, (each) => /^(true|false)$/.test(attributeOf(each, 'aria-disabled') ?? ''));
  const isMarked = !!marked && attributeOf(marked, 'aria-disabled') === 'true';
  const reason = whyDisabled(element);
  if (reason || isMarked)
    return reason ?? `${marked === element ? 'it' : `its ancestor ${nameOf(marked as Element)}`} is aria-disabled`;

  const inner = is(element, 'label') ? element.control : wrappedControlOf(element);
  const isOff = inner && own(inner).matches(':disabled, [aria-disabled=true]') && standsFor(inner, element);
  return isOff ? `its ${nameOf(inner)} is disabled` : undefined;
}
