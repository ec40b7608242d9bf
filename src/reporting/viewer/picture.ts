import type { AttachmentRecord } from '../format.js';
import { h, percent } from './elements.js';

/** A screenshot that enlarges, with the target's box drawn over it. */
export function picture(attachment: AttachmentRecord): HTMLElement {
  const { name, data, highlight } = attachment;
  if (data === undefined) return h('p', { class: 'faint' }, `The picture "${name}" is not in this report.`);
  const button = h('button', { class: 'thumbnail', 'aria-label': `Enlarge ${name}` }, framed(attachment));
  button.addEventListener('click', () => enlarge(attachment));
  return h('figure', {}, button, h('figcaption', {}, highlight ? `${name}, with the target marked` : name));
}

function framed({ name, data, highlight }: AttachmentRecord): HTMLElement {
  const frame = h('span', { class: 'frame' }, h('img', { alt: name, src: `data:image/png;base64,${data}` }));
  if (!highlight) return frame;
  const { x, y, width, height } = highlight;
  const box = h('span', { class: 'highlight' });
  Object.assign(box.style, {
    left: percent(x),
    top: percent(y),
    right: percent(1 - x - width),
    bottom: percent(1 - y - height),
  });
  frame.append(box);
  return frame;
}

function enlarge(attachment: AttachmentRecord): void {
  const dialog = h(
    'dialog',
    { 'aria-label': attachment.name },
    h('button', { class: 'close' }, 'Close'),
    framed(attachment),
  );
  dialog.addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
