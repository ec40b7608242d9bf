import { isUtf8 } from 'node:buffer';

/** The text of a JSON file as an editor or a shell may have saved it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decode(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  // JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  // A report that was cut short may end in the middle of a character.
  const isWhole = [0, 1, 2, 3].some((cut) => isUtf8(bytes.subarray(0, bytes.length - cut)));
  return isWhole ? new TextDecoder().decode(bytes) : undefined;
}
