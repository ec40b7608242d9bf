const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\ufffd]/;
const EACH_ESCAPE = new RegExp(NEEDS_ESCAPE.source, 'g');

/**
 * JSON, without the page's `JSON` or any `toJSON`. One string also crosses WebDriver much faster
 * than the objects in it would. Numbers that JSON lacks are written as `{"$number": "NaN"}`.
 */
export function encode(value: unknown): string {
  if (typeof value === 'string') return `"${NEEDS_ESCAPE.test(value) ? value.replace(EACH_ESCAPE, escape) : value}"`;
  if (typeof value === 'number') return value - value === 0 ? `${value}` : `{"$number":"${value}"}`;
  if (typeof value === 'boolean') return `${value}`;
  if (typeof value !== 'object' || value === null) return 'null';

  let body = '';
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      body += index ? `,${encode(value[index])}` : encode(value[index]);
    return `[${body}]`;
  }
  for (const key of Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined) body += `${body ? ',' : ''}${encode(key)}:${encode(item)}`;
  }
  return `{${body}}`;
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
