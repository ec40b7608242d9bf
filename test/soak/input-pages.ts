export const BUTTONS = 6;

/** Every text ends with this, which tells a field when to record its value. */
export const LAST_KEY = '.';

/** Buttons and fields, and a script that hands each input in their document to `record`. */
const controls = (place) => `<style>button { width: 60px; height: 30px } input { margin: 8px 0 }</style>
<div>${Array.from({ length: BUTTONS }, (_, index) => `<button id="button-${index}">${index}</button>`).join('')}</div>
<input id="plain"> <input id="masked">
<script>
  const saw = (what, { id, localName }) => record('${place}: ' + what + ' #' + (id || localName));
  // A field may be clicked to give it the focus, and a drag ends with a click on what captured the pointer.
  addEventListener('click', ({ target }) => target.matches('input, #handle') || saw('click on', target));
  addEventListener('dblclick', ({ target }) => saw('double click on', target));
  addEventListener('keydown', ({ key, ctrlKey, metaKey, target }) => {
    if (key === 'Enter' || (key.length === 1 && !ctrlKey && !metaKey)) saw('key ' + key + ' in', target);
  });
  addEventListener('input', ({ data, target }) => data === '${LAST_KEY}' && saw('text ' + target.value + ' in', target));

  // As with a mask that rewrites the value, the caret is in the wrong place until a timer has run.
  masked.addEventListener('input', () => {
    masked.setSelectionRange(0, 0);
    setTimeout(() => masked.setSelectionRange(masked.value.length, masked.value.length));
  });
</script>`;

/** A frame that passes its records to the page around it. */
export const framePage = (place) => `<script>
  const record = (entry) => parent.postMessage(entry, '*');
  // Messages keep their order, so this answer comes after every record.
  addEventListener('message', ({ ports }) => ports[0] && parent.postMessage(null, '*', ports));
</script>${controls(place)}`;

/**
 * A page that objects to being left, with a link and an autofocused form that both lead to the next visit.
 * Its records are in session storage, so that they outlast it, until `takeRecords()` is called.
 */
export const guardedPage = (visit, frames) => `<!doctype html><script>
  const record = (entry) => { sessionStorage.records = (sessionStorage.records ?? '') + entry + '\\n' };
  addEventListener('message', ({ data, ports }) => (ports[0] ? ports[0].postMessage(null) : record(data)));
  addEventListener('beforeunload', (event) => event.preventDefault());

  const loaded = new Promise((resolve) => addEventListener('load', resolve));
  const heardFrom = (frame) => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    frame.postMessage(null, '*', [port2]);
  });
  async function takeRecords() {
    await loaded;
    await Promise.all(Array.from(window.frames, heardFrom));
    const records = sessionStorage.records ?? '';
    sessionStorage.records = '';
    return records.split('\\n').slice(0, -1);
  }
</script>
<h1>Visit ${visit}</h1>
<a id="next" href="?after=${visit}">Next</a>
<form><input type="hidden" name="after" value="${visit}"><input id="search" name="search" autocomplete="off" autofocus></form>
${controls('page')}
<div style="height: 160px"><div id="handle" style="position: relative; left: 200px; top: 60px; width: 30px; height: 30px; background: navy"></div></div>
${Object.entries(frames)
  .map(([place, url]) => `<iframe id="${place}" src="${url}" width="420" height="120"></iframe>`)
  .join('')}
<script>
  let start, moved;
  handle.onpointerdown = (event) => {
    handle.setPointerCapture(event.pointerId);
    start = event;
    moved = [0, 0];
  };
  handle.onpointermove = ({ pointerId, clientX, clientY }) => {
    if (!handle.hasPointerCapture(pointerId)) return;
    moved = [Math.round(clientX - start.clientX), Math.round(clientY - start.clientY)];
    handle.style.translate = moved.join('px ') + 'px';
  };
  handle.onlostpointercapture = () => {
    saw('drag by ' + moved + ' of', handle);
    handle.style.translate = '';
  };
</script>`;
