// Zero-width spaces, soft hyphens and direction marks. Joiners stay: they shape emoji and scripts.
const UNSEEN = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const NO_BREAK_SPACES = /[\u00a0\u2007\u202f]/g;
const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Drops the characters that take no room on the screen. */
export function withoutUnseen(text: string): string {
  return text.replace(UNSEEN, '');
}

/** Gives texts that look the same one spelling. Both the page's text and the expected one pass here. */
export function normaliseText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  return withoutUnseen(text).replace(NO_BREAK_SPACES, ' ').normalize('NFC');
}
