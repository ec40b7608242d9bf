import type { Motion } from '../../browser/port/gesture.js';
import type { Session } from '../../browser/session.js';
import { refuse } from '../../screenplay/messages/arguments.js';
import { formatValue } from '../../screenplay/messages/format-value.js';

/** The keys that are not characters. `ControlOrMeta` is ⌘ in a browser on macOS, and Control elsewhere. */
export const Key = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: '\ue00d',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Insert: '\ue016',
  Delete: '\ue017',
  F1: '\ue031',
  F2: '\ue032',
  F3: '\ue033',
  F4: '\ue034',
  F5: '\ue035',
  F6: '\ue036',
  F7: '\ue037',
  F8: '\ue038',
  F9: '\ue039',
  F10: '\ue03a',
  F11: '\ue03b',
  F12: '\ue03c',
  Meta: '\ue03d',
  ControlOrMeta: '\ue0ff',
} as const;

const NAMES = new Map<string, string>(Object.entries(Key).map(([name, code]) => [code, name]));

export function requireKeys(what: string, keys: string[]): void {
  const wrong = keys.findIndex((key) => typeof key !== 'string' || Array.from(key).length !== 1);
  if (keys.length === 0 || wrong !== -1)
    refuse(what, 'keys: each one of Key, or a single character', keys[wrong], "Key.Enter, or Key.Control, 'a'");
}

export function describeChord(keys: readonly string[]): string {
  return keys.map((key) => NAMES.get(key) ?? formatValue(key)).join('+');
}

const MODIFIERS: string[] = [Key.Shift, Key.Control, Key.Alt, Key.Meta, Key.ControlOrMeta];

export function requireModifiers(keys: string[]): string[] {
  const wrong = keys.findIndex((key) => !MODIFIERS.includes(key));
  if (keys.length === 0 || wrong !== -1)
    refuse(
      'holding()',
      'one or more of Key.Shift, Control, Alt, Meta and ControlOrMeta',
      NAMES.get(keys[wrong] ?? '') ?? keys[wrong],
    );
  return keys;
}

/** A key, or several that are held down together. */
export type Stroke = readonly string[];

export function strokesFor(text: string): Stroke[] {
  return Array.from(text.replaceAll('\n', Key.Enter), (key) => [key]);
}

/** What a guard counts of some strokes. */
export function countKeys(strokes: readonly Stroke[]): number {
  return strokes.flatMap((stroke) => [...new Set(stroke)]).filter((key) => !MODIFIERS.includes(key)).length;
}

/** The motions that press the keys in order, and those that let go of them in reverse. */
export function downAndUp(keys: Stroke, { port }: Session): [down: Motion[], up: Motion[]] {
  const shortcut = port.input.isMac ? Key.Meta : Key.Control;
  const codes = [...new Set(keys.map((key) => (key === Key.ControlOrMeta ? shortcut : key)))];
  return [codes.map((key) => ({ type: 'keyDown', key })), codes.toReversed().map((key) => ({ type: 'keyUp', key }))];
}
