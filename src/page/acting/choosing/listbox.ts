import type { SelectOption } from '../../../plan/query.js';
import { attributeOf, closest, doc, outermostIn, own, styleOf } from '../../dom.js';
import { accessibleNameOf } from '../../facts/accessibility.js';
import { valueOf } from '../../facts/form-state.js';
import { Layout } from '../../facts/layout.js';
import { toggleStateOf } from '../../facts/toggles.js';
import { Tree } from '../../finding/tree.js';
import { whyInactive } from '../pointing/controls.js';

export function isListbox(element: Element): boolean {
  return attributeOf(element, 'role') === 'listbox';
}

/** The list that a combobox has open. One that does not name its list gets the only one that shows and that no other names. */
export function openListOf(combobox: Element, hasBeenOpened: boolean): Element | undefined {
  const layout = new Layout(false);
  const shows = (list: Element): boolean =>
    layout.isVisible(list) || optionElementsOf(list).some((each) => layout.isVisible(each));
  if (isListbox(combobox)) return combobox;
  const expanded = attributeOf(combobox, 'aria-expanded');
  if (expanded === 'false') return undefined;

  const named = [combobox, ...outermostIn(combobox, (each) => own(each).hasAttribute('aria-controls'))].flatMap(
    controlledBy,
  );
  // Some name a hidden list that is only for screen readers, beside the one that people see.
  const lists = named.flatMap((each) => [each, ...outermostIn(each, isListbox)].filter(isListbox));
  const list = [...lists, ...named, ...outermostIn(combobox, isListbox)].find(shows);
  if (list || named.length > 0 || (expanded !== 'true' && !hasBeenOpened)) return list;

  const tree = new Tree();
  const taken = tree.selectAll('[aria-controls], [aria-owns]', document).flatMap(controlledBy);
  const isFloating = (each: Element): boolean =>
    !!closest(each, (around) => /absolute|fixed/.test(styleOf(around).position));
  const free = tree
    .selectAll('[role=listbox]', document)
    .filter((each) => shows(each) && isFloating(each) && !taken.includes(each));
  return free.length === 1 ? free[0] : undefined;
}

function controlledBy(element: Element): Element[] {
  const root = own(own(element).getRootNode()) as Document | ShadowRoot;
  const ids =
    `${attributeOf(element, 'aria-controls') ?? ''} ${attributeOf(element, 'aria-owns') ?? ''}`.match(/\S+/g) ?? [];
  return ids.flatMap((id) => root.getElementById(id) ?? doc.getElementById(id) ?? []);
}

export function optionElementsOf(list: Element): Element[] {
  const layout = new Layout(false);
  return outermostIn(list, (each) => attributeOf(each, 'role') === 'option').filter((each) => layout.isRendered(each));
}

/** A virtual list holds few of its options, and tells their places by `aria-posinset`. */
export function describeOption(option: Element, index: number): SelectOption {
  return {
    text: accessibleNameOf(option),
    value:
      attributeOf(option, 'data-value') ??
      attributeOf(option, 'value') ??
      (own(option).localName === 'li' ? '' : (valueOf(option) ?? '')),
    index: Number(attributeOf(option, 'aria-posinset') ?? index + 1) - 1,
    selected: toggleStateOf(option) === 'on',
    disabled: !!whyInactive(option),
  };
}

/** Scrolls on by most of what shows, for a list that draws its options as they come into view. Tells whether it moved. */
export function scrollOn(list: Element, fromTop: boolean): boolean {
  const [option = list] = optionElementsOf(list);
  const canScroll = (each: Element): boolean =>
    own(each).scrollHeight > own(each).clientHeight && /auto|scroll|hidden/.test(styleOf(each).overflowY);
  const scroller = closest(
    option,
    (each) =>
      canScroll(each) || (/absolute|fixed/.test(styleOf(each).position) && each !== option && own(each).contains(list)),
  );
  if (!scroller || !canScroll(scroller)) return false;
  const view = own(scroller);
  const before = view.scrollTop;
  view.scrollTo({ top: fromTop && before > 0 ? 0 : before + view.clientHeight * 0.8, behavior: 'instant' });
  return view.scrollTop !== before;
}
