import { doc, is } from '../../dom.js';
import { editContextOf, isEditor, type EditContext } from './fields.js';

const [PageClipboardEvent, PageInputEvent, Transfer] = [ClipboardEvent, InputEvent, DataTransfer];
const LIKE_REAL = { bubbles: true, cancelable: true, composed: true };

/**
 * Puts text into the focused field in one piece. The page is offered it in each of the ways that a real
 * paste would, until it takes it. A real one would overwrite the user's clipboard.
 */
export function insert(field: Element, text: string, asPaste: boolean): void {
  const dataTransfer = new Transfer();
  dataTransfer.setData('text/plain', text);
  // Not every browser keeps the data that the event is made with.
  const withData = <E extends Event>(event: E, name: string): E =>
    Object.defineProperty(event, name, { value: dataTransfer });
  const isPaste = asPaste || isEditor(field);
  const change = { ...LIKE_REAL, inputType: isPaste ? 'insertFromPaste' : 'insertText', data: text };

  if (isPaste && !field.dispatchEvent(withData(new PageClipboardEvent('paste', LIKE_REAL), 'clipboardData'))) return;
  if (!field.dispatchEvent(withData(new PageInputEvent('beforeinput', change), 'dataTransfer'))) return;
  const context = editContextOf(field);
  if (context) return updateContext(context, text);

  // The command makes an input event of each line, and a page would answer each as if it were typed.
  const isSplit = is(field, 'textarea') && text.includes('\n');
  const hush = (event: Event): void => event.stopImmediatePropagation();
  if (isSplit) window.addEventListener('input', hush, true);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else heeds maxlength, and leads to a change event
  doc.execCommand('insertText', false, text);
  window.removeEventListener('input', hush, true);
  if (isSplit) field.dispatchEvent(new PageInputEvent('input', { ...change, cancelable: false }));
}

function updateContext(context: EditContext, text: string): void {
  const [start, end] = [context.selectionStart, context.selectionEnd].sort((a, b) => a - b) as [number, number];
  const caret = start + text.length;
  context.updateText(start, end, text);
  context.updateSelection(caret, caret);
  const { TextUpdateEvent } = window as unknown as { TextUpdateEvent: new (type: string, init: object) => Event };
  const update = { text, updateRangeStart: start, updateRangeEnd: end, selectionStart: caret, selectionEnd: caret };
  context.dispatchEvent(new TextUpdateEvent('textupdate', update));
}
