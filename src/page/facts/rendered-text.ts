import { normaliseText, withoutUnseen } from '../../plan/normalise-text.js';
import { doc, is, isElement, isText, listOf, renderedChildrenOf } from '../dom.js';
import type { Box } from './box.js';
import { isListed } from './form-state.js';
import { standInFor, type Layout } from './layout.js';
import { Lines } from './lines.js';
import { transformed } from './text-transform.js';

const STAYS_ON_THE_LINE = /^(inline|contents|ruby|math$|-webkit-inline|table-(cell|column))/;
// Text without these reads the same under every value of `white-space`.
const IRREGULAR_SPACE = /^ | $|[\t\r\n\f]| {2}/;
const PLAIN_WORDS = /^[!-~]+(?: [!-~]+)*$/;
const HAS_OTHER_CONTENT = /^(slot|option|optgroup|select|textarea)$/;
const ONLY_SPACE = /^[ \t\r\n\f]*$/;

/** An element being read, and how far the reading has come. */
interface Visit {
  box: Box;
  children: Node[];
  next: number;
}

/** Reads what a person would read. It keeps its own stack, since a DOM can be deeper than the call stack. */
export class RenderedText {
  constructor(private readonly layout: Layout) {}

  of(element: Element): string {
    const box = this.layout.boxes.of(element);
    return (box.text ??= this.readPlain(box) ?? this.read(element).trim());
  }

  /** The text, or some start of it that is longer than `longest`. */
  startOf(element: Element, longest: number | undefined): string {
    return longest === undefined ? this.of(element) : this.read(element, longest).trim();
  }

  untrimmed(element: Element): string {
    const text = this.read(element);
    if (text === '') return text;
    const before = !/^\s/.test(text) && showsSpaceAt(element, 'start') ? ' ' : '';
    const after = !/\s$/.test(text) && showsSpaceAt(element, 'end') ? ' ' : '';
    return before + text + after;
  }

  /** Most elements that are read hold a few plain words and nothing else, which need no setting into lines. */
  private readPlain(box: Box): string | undefined {
    const { firstChild: only, lastChild, shadowRoot, localName } = box.view;
    if (!only || only !== lastChild || !isText(only) || shadowRoot || HAS_OTHER_CONTENT.test(localName))
      return undefined;
    const { data } = only;
    if (!PLAIN_WORDS.test(data)) return undefined;
    return this.layout.showsText(box, only) ? normaliseText(transformed(data, box, '')) : '';
  }

  private read(element: Element, longest = Infinity): string {
    const lines = new Lines();
    const stack: Visit[] = [];
    this.enter(this.layout.boxes.of(element), lines, stack);

    for (let visit; (visit = stack[stack.length - 1]);) {
      const child = visit.children[visit.next++];
      if (!child) {
        stack.pop();
        if (stack.length > 0) markEdge(visit.box, lines);
      } else if (isText(child)) {
        this.addText(child, visit.box, lines);
        if (lines.text.length > longest && normaliseText(lines.text).trim().length > longest + 1) break;
      } else if (isElement(child)) {
        this.enter(this.layout.boxes.of(child), lines, stack);
      }
    }
    return normaliseText(lines.text);
  }

  private enter(box: Box, lines: Lines, stack: Visit[]): void {
    const { element, view } = box;
    const tag = view.localName;
    const isList = tag === 'select' || ((tag === 'option' || tag === 'optgroup') && standInFor(element) !== element);
    if (isList || tag === 'textarea') {
      if (this.layout.isVisible(element)) addFieldText(element, lines);
      return;
    }
    // What is transparent or invisible shows no text, but still keeps its neighbours apart.
    if (!this.layout.isDrawn(box) && !this.layout.isLaidOut(box, false)) return;
    if (tag === 'br') return lines.addExactly('\n');
    if (stack.length > 0) markEdge(box, lines);
    stack.push({ box, children: renderedChildrenOf(element), next: 0 });
  }

  private addText(node: Text, parent: Box, lines: Lines): void {
    const data = withoutUnseen(node.data);
    const mode = IRREGULAR_SPACE.test(data) ? whiteSpaceOf(parent) : 'preserve';
    if (mode === 'collapse' && ONLY_SPACE.test(data)) return lines.addCollapsing(data);
    if (!this.layout.showsText(parent, node)) return;

    const text = transformed(data, parent, lines.tail);
    if (mode === 'collapse') return lines.addCollapsing(text);
    if (mode === 'preserve') return lines.addExactly(text.replace(/\r\n?/g, '\n'));
    text.split('\n').forEach((line, index) => {
      if (index > 0) lines.addExactly('\n');
      lines.addCollapsing(line);
    });
  }
}

function whiteSpaceOf({ style }: Box): 'collapse' | 'preserve' | 'preserve-breaks' {
  const { whiteSpace } = style;
  if (/pre-line|preserve-breaks/.test(whiteSpace)) return 'preserve-breaks';
  return /pre|break-spaces/.test(whiteSpace) ? 'preserve' : 'collapse';
}

function markEdge({ display }: Box, lines: Lines): void {
  if (display === 'table-cell') lines.space();
  else if (!STAYS_ON_THE_LINE.test(display)) lines.endLine();
}

function addFieldText(field: Element, lines: Lines): void {
  if (is(field, 'textarea')) return lines.addExactly(field.value);
  for (const option of is(field, 'option') ? [field] : listOf(field.querySelectorAll('option')).filter(isListed)) {
    lines.endLine();
    lines.addExactly(option.label);
  }
  lines.endLine();
}

/** Whether a collapsible space at one end of the element is drawn, which depends on what lies beyond it. */
function showsSpaceAt(element: Element, end: 'start' | 'end'): boolean {
  let node: Node | undefined = element;
  while (node && isElement(node)) {
    const children: Node[] = renderedChildrenOf(node).filter((child) => isText(child) || isElement(child));
    node = children[end === 'start' ? 0 : children.length - 1];
  }
  const spaces = node && isText(node) ? (end === 'start' ? /^\s+/ : /\s+$/).exec(node.data) : null;
  if (!node || !spaces) return false;
  const range = doc.createRange();
  range.setStart(node, spaces.index);
  range.setEnd(node, spaces.index + spaces[0].length);
  return range.getBoundingClientRect().width > 0;
}
