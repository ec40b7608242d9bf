// Controls could move a terminal's cursor or set its title, and direction overrides could reorder a line.
const STEERS_DISPLAY = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Text that shows as it is, in a terminal or on a page. Line breaks and tabs stay. */
export function printable(text: string): string {
  return text
    .replace(/\r\n/g, '\n')
    .replace(STEERS_DISPLAY, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}
