import { doc, is, isElement } from '../../dom.js';
import { whyDisabled } from '../../facts/form-state.js';
import { nameOf } from '../../facts/markup.js';
import { refuse } from '../../refused.js';
import type { Approach, Situation } from '../approach.js';
import { FileGuard } from '../guards/file-guard.js';
import type { Memory } from '../memory.js';
import { isControl } from '../pointing/controls.js';
import { clickFirst } from '../pointing/pointer.js';
import { soleIn } from '../typing/fields.js';

function isFileInput(element: Element): element is HTMLInputElement {
  return is(element, 'input') && element.type === 'file';
}

export function toUpload(
  found: Element,
  { files, isFolder }: { files: number; isFolder: boolean },
  situation: Situation,
): Approach {
  const { done, memory } = situation;
  // A button's own code may have to run before it opens the input in it.
  const isButton = isControl(found) && !is(found, 'label') && !isFileInput(found);
  const input = memory.chooser ?? (isButton ? undefined : (soleIn(found, isFileInput) as HTMLInputElement | undefined));
  if (!input) {
    if (done.includes('click')) return { obstacle: 'it was clicked, but opened no chooser of an <input type="file">' };
    return clickFirst(found, situation, () => catchChooser(memory));
  }
  const disabled = whyDisabled(input);
  if (disabled) return { obstacle: disabled };
  if (input.webkitdirectory !== isFolder)
    refuse('unsuitable', `${nameOf(input)} takes ${isFolder ? 'files, and not a folder' : 'a folder, and not files'}.`);
  if (files > 1 && !input.multiple) refuse('unsuitable', `${nameOf(input)} takes one file, and not ${files}.`);
  return { element: input, handle: input, point: { x: 0, y: 0 }, ready: 'now', arm: () => readyForFiles(input) };
}

function readyForFiles(input: HTMLInputElement): FileGuard {
  // ChromeDriver adds to the files that are there, where a chooser replaces them.
  input.value = '';
  if (input.isConnected) return new FileGuard(input, () => {});
  // WebDriver cannot name an input that the page made and never put in the document.
  const shelter = doc.documentElement.appendChild(doc.createElement('div'));
  shelter.hidden = true;
  shelter.append(input);
  return new FileGuard(input, () => {
    if (input.parentNode === shelter) input.remove();
    shelter.remove();
  });
}

/** Keeps the next file chooser from opening, and notes its input. One outside the document sends no event to the window. */
function catchChooser(memory: Memory): void {
  memory.cleanUp?.();
  const prototype = Object.getPrototypeOf(doc.createElement('input')) as Record<
    string,
    (...args: unknown[]) => unknown
  >;
  const caught = (input: HTMLInputElement): void => {
    memory.chooser = input;
    memory.cleanUp?.();
  };
  const onClick = (event: Event): void => {
    const target = event.composedPath()[0] as Node;
    if (!isElement(target) || !isFileInput(target)) return;
    event.preventDefault();
    caught(target);
  };

  const restores = ['click', 'dispatchEvent', 'showPicker'].map((name) => {
    const [original, own] = [prototype[name], Object.getOwnPropertyDescriptor(prototype, name)];
    prototype[name] = function (this: HTMLInputElement, ...args: unknown[]): unknown {
      const opens = isFileInput(this) && (name !== 'dispatchEvent' || (args[0] as Event).type === 'click');
      return opens && (name !== 'click' || !this.isConnected) ? caught(this) : original?.apply(this, args);
    };
    return () => (own ? Object.defineProperty(prototype, name, own) : Reflect.deleteProperty(prototype, name));
  });
  window.addEventListener('click', onClick, true);
  memory.cleanUp = () => {
    memory.cleanUp = undefined;
    window.removeEventListener('click', onClick, true);
    for (const restore of restores) restore();
  };
}
