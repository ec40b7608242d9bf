import { doc, isElement, isInside, type Scope } from '../dom.js';
import { refuse } from '../refused.js';

const ORDERED_NODE_SNAPSHOT = 7;

export function selectByXpath(xpath: string, scope: Scope): Element[] {
  const result = evaluate(xpath, scope);
  const elements: Element[] = [];
  for (let index = 0; index < result.snapshotLength; index++) {
    const node = result.snapshotItem(index) as Node;
    if (!isElement(node))
      refuse('invalid-selector', `The XPath "${xpath}" selects ${node.nodeName}, which is not an element.`);
    if (scope === document || isInside(node, scope)) elements.push(node);
  }
  return elements;
}

export function checkXpath(xpath: string): void {
  evaluate(xpath, doc.createElement('div'));
}

function evaluate(xpath: string, scope: Scope): XPathResult {
  try {
    return doc.evaluate(scope === document ? xpath : fromScope(xpath), scope, null, ORDERED_NODE_SNAPSHOT, null);
  } catch {
    return refuse('invalid-selector', `"${xpath}" is not a valid XPath to elements.`);
  }
}

/** Makes each path that starts with `//` start at the scope, as in `(//li)[1] | //p`. Predicates stay as they are. */
function fromScope(xpath: string): string {
  let depth = 0;
  return xpath.replace(/"[^"]*"|'[^']*'|[[\]]|(^|[(|])\s*\/\//g, (token, opening: string | undefined) => {
    if (token === '[') depth++;
    if (token === ']') depth--;
    return opening !== undefined && depth === 0 ? `${opening}.//` : token;
  });
}
