/** What an action has learnt of the page in its earlier looks. */
export interface Memory {
  readonly action: string;
  /** Once the action has clicked on an element, it keeps to it: what the click opened may hide it from its target. */
  subject?: Element;
  /** The field that was given the focus, what had the focus before, and where the focus went from there. */
  focus?: { field: Element; holder: Element | null; heir?: Element };
  /** The file input that a click has opened. */
  chooser?: HTMLInputElement;
  /** When a combobox was first found closed after a click. */
  closedSince?: number;
  /** The options of a list before it was filtered. */
  offered?: string;
  /** Undoes what the action has changed in the page. */
  cleanUp?: () => void;
}

let memory: Memory | undefined;

export function memoryOf(action: string): Memory {
  if (memory?.action === action) return memory;
  forget(memory?.action);
  return (memory = { action });
}

export function forget(action: string | undefined): void {
  if (memory?.action !== action) return;
  memory?.cleanUp?.();
  memory = undefined;
}
