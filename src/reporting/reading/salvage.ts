/**
 * Makes a whole document of one that was cut short, by closing it after its last whole performance.
 * It follows brackets and not lines, since the report may have been pretty-printed.
 */
export function salvage(text: string): unknown {
  const opening = /"performances"\s*:\s*\[/.exec(text);
  if (!opening) return undefined;

  let end = opening.index + opening[0].length;
  let depth = 0;
  let inString = false;
  for (let index = end; index < text.length && depth >= 0; index++) {
    const character = text[index];
    if (inString) {
      if (character === '\\') index++;
      else inString = character !== '"';
    } else if (character === '"') inString = true;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) end = index + 1;
  }
  // What follows a closed list must be the start of the footer. More than that would be dropped without a word.
  if (depth < 0 && !/^\s*\][^{}[\]]*$/.test(text.slice(end))) return undefined;
  try {
    return JSON.parse(`${text.slice(0, end)}]}`);
  } catch {
    return undefined;
  }
}
