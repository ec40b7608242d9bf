import type { Aimed } from '../../browser/input/aimed.js';
import { LANDED } from '../../browser/input/delivery.js';
import type { Field, Landing } from '../../plan/input.js';
import { sleep } from '../../screenplay/timing/abortable.js';
import { countKeys, downAndUp, Key, strokesFor, type Stroke } from './keys.js';

// A guard holds back the rest of a burst that comes too fast, so a long one would be wasted.
const LONGEST_BURST = 32;

export interface TypingOptions {
  /** Pressed after the text. */
  presses?: readonly Stroke[];
  /** The time between two keys, in ms. */
  gap?: number;
  secret?: boolean;
  /** Puts the text in by script, in place of keys. */
  insert?: (more: boolean) => Promise<Landing>;
}

export function pressKeys(aimed: Aimed, strokes: readonly Stroke[], more = false, secret = false): Promise<Landing> {
  const motions = strokes.flatMap((stroke) => downAndUp(stroke, aimed.session).flat());
  return aimed.useKeyboard(motions, { keys: countKeys(strokes), more, secret });
}

/** Readies the field, and types as fast as the page can follow. Once any key has arrived, a miss cannot be made good. */
export async function typeText(aimed: Aimed, text: string, options: TypingOptions = {}): Promise<Landing> {
  const { presses = [], gap = 0, secret, insert } = options;
  const opening = (aimed.mark.field?.opening ?? []).map((name) => openingStroke(name, aimed.session.port.input.isMac));
  const strokes = insert ? [] : strokesFor(text);
  let needsPace = gap > 0;

  function* gestures(): Generator<() => Promise<Landing>, void, number> {
    for (const [index, stroke] of opening.entries())
      yield () =>
        pressKeys(aimed, [stroke], index + 1 < opening.length || !!insert || strokes.length + presses.length > 0);
    if (insert) yield () => insert(presses.length > 0);
    for (let typed = 0; typed < strokes.length;) {
      // The very last key goes alone, since only that one may open a dialog or leave the page.
      const room = strokes.length - typed - (presses.length === 0 ? 1 : 0);
      const burst = strokes.slice(typed, typed + (needsPace ? 1 : Math.min(Math.max(room, 1), LONGEST_BURST)));
      const more = typed + burst.length < strokes.length || presses.length > 0;
      typed += burst.length - (yield () => pressKeys(aimed, burst, more, secret));
    }
    for (const [index, stroke] of presses.entries()) yield () => pressKeys(aimed, [stroke], index + 1 < presses.length);
  }

  const all = gestures();
  for (let next = all.next(), isFirst = true; !next.done; isFirst = false) {
    if (gap > 0 && !isFirst) await sleep(gap, aimed.signal);
    const landing = await next.value();
    if (landing.result !== 'landed') return isFirst ? landing : { ...landing, result: 'broken' };
    needsPace = gap > 0 || !!landing.needsPace;
    next = all.next(landing.heldBack ?? 0);
  }
  return LANDED;
}

function openingStroke(name: Field['opening'][number], isMac: boolean): Stroke {
  const toEnd = isMac ? [Key.Meta, Key.ArrowDown] : [Key.Control, Key.End];
  const lineEnd = isMac ? [Key.Meta, Key.ArrowRight] : [Key.End];
  return { selectAll: [Key.ControlOrMeta, 'a'], erase: [Key.Backspace], toEnd, lineEnd, end: [Key.End] }[name];
}
