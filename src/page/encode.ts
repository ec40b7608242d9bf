import { pack, type Packed } from '../plan/wire.js';

const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\ufffd]/g;

/** JSON, without the page's `JSON` or any `toJSON`. One string also crosses WebDriver much faster than the objects in it would. */
export function encode(value: unknown): string {
  return toJson(pack(value));
}

function toJson(packed: Packed): string {
  if (typeof packed === 'string') return `"${packed.replace(NEEDS_ESCAPE, escape)}"`;
  return Array.isArray(packed) ? `[${packed.map(toJson).join()}]` : String(packed);
}

function escape(character: string): string {
  return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
