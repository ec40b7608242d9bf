import { doc } from '../dom.js';

const UNORDERED_NODE_ITERATOR = 4;

interface Entry<T> {
  /** An XPath iterator goes invalid when its document changes, which spares the page an observer. */
  witness: XPathResult;
  value: T;
}

/** Keeps what is worked out from the document's markup alone, outside shadow roots, until that changes. */
export class MarkupCache<T> {
  // Nothing is told of the change, and the value must not keep removed elements alive.
  private entry: WeakRef<Entry<T>> | undefined;

  constructor(private readonly workOut: () => T) {}

  get(): T {
    const kept = this.entry?.deref();
    if (kept && !kept.witness.invalidIteratorState) return kept.value;
    const entry = { witness: doc.evaluate('.', document, null, UNORDERED_NODE_ITERATOR, null), value: this.workOut() };
    // A page's own XPath library may never call an iterator invalid.
    this.entry =
      Object.prototype.toString.call(entry.witness) === '[object XPathResult]' ? new WeakRef(entry) : undefined;
    return entry.value;
  }
}
