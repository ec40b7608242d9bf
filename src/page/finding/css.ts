import { doc, listOf, own, parentOf, type Scope } from '../dom.js';
import { refuse } from '../refused.js';
import { inDocumentOrder, type Tree } from './tree.js';

const NOTHING = doc.createDocumentFragment();

/** A compound selector, and the combinator that joins it to the one before. */
interface Part {
  combinator: string;
  compound: string;
}

/** Like `querySelectorAll`, but a shadow root's content counts as its host's: `my-card .title` finds it. */
export function selectByCss(css: string, scope: Scope, tree: Tree): Element[] {
  const light = nativeMatches(css, scope);
  const roots = tree.shadowRootsIn(scope);
  if (roots.length === 0) return light;

  const selectors = parse(css);
  const subjects = selectors.map((parts) => parts[parts.length - 1]?.compound).join(',');
  const shadowed = roots.map((root) =>
    listOf(root.querySelectorAll(subjects)).filter((element) =>
      selectors.some((parts) => matchesUpTo(parts, parts.length - 1, element, scope)),
    ),
  );
  return inDocumentOrder([light, ...shadowed], scope);
}

export function checkCss(css: string): void {
  nativeMatches(css, NOTHING);
}

function nativeMatches(css: string, scope: ParentNode): Element[] {
  try {
    return listOf(own(scope).querySelectorAll(css));
  } catch {
    const hint = /^\s*(\(*\.?\/)/.test(css)
      ? ' It looks like XPath: use Target.xpath().'
      : /^\s*>/.test(css)
        ? ' To match direct children, start it with ":scope >".'
        : '';
    return refuse('invalid-selector', `"${css}" is not a valid CSS selector.${hint}`);
  }
}

function matchesUpTo(parts: Part[], index: number, element: Element, scope: Scope): boolean {
  const { combinator, compound } = parts[index] as Part;
  const namesScope = compound.includes(':scope') && scope !== document;
  if ((namesScope && element !== scope) || !own(element).matches(compound)) return false;
  if (index === 0) return true;

  const step =
    combinator === '+' || combinator === '~' ? (from: Element) => own(from).previousElementSibling : parentOf;
  const goesOn = combinator === ' ' || combinator === '~';
  for (let other = step(element); other; other = goesOn ? step(other) : null) {
    if (matchesUpTo(parts, index - 1, other, scope)) return true;
  }
  return false;
}

const TOKEN = /\\[\da-f]{1,6}\s?|\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\/\*[^]*?\*\/|[^]/gi;

/** Splits a selector list that the browser has already found valid. */
function parse(css: string): Part[][] {
  let part: Part = { combinator: '', compound: '' };
  let parts = [part];
  const selectors = [parts];
  let depth = 0;
  let combinator = '';

  for (const token of css.match(TOKEN) ?? []) {
    if (token.startsWith('/*')) continue;
    if (depth === 0 && token === ',') {
      selectors.push((parts = [(part = { combinator: '', compound: '' })]));
    } else if (depth === 0 && /^[ \t\r\n\f>+~]$/.test(token)) {
      combinator = token.trim() || combinator || ' ';
    } else {
      if (combinator && part.compound) parts.push((part = { combinator, compound: '' }));
      combinator = '';
      if (token === '(' || token === '[') depth++;
      if (token === ')' || token === ']') depth--;
      part.compound += token;
    }
  }
  return selectors;
}
