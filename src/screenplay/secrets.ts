export const CENSORED = '[CENSORED]';

// A shorter secret would turn up inside ordinary words, so it is hidden only between quotes.
const SHORTEST_ANYWHERE = 4;

// A long secret may come cut short, and this much of its start gives it away.
const TELLING_START = 32;

// One set for the process: what is secret to one actor must not show in another's report.
const secrets = new Set<string>();
const spellings = new Set<string>();
let pattern: RegExp | undefined;

/** From now on, hides this text in every description, error and report. */
export function keepSecret(secret: string): void {
  if (secret === '' || secrets.has(secret)) return;
  secrets.add(secret);
  const wellFormed = Buffer.from(secret).toString();
  const escaped = JSON.stringify(secret).slice(1, -1);
  const forms = [
    secret,
    // A page may show it under `text-transform`.
    secret.toUpperCase(),
    secret.toLowerCase(),
    escaped,
    JSON.stringify(escaped).slice(1, -1),
    encodeURIComponent(wellFormed),
    encodeURI(wellFormed),
    new URLSearchParams({ _: secret }).toString().slice(2),
    new URL(`http://host/?${secret.replaceAll('#', '%23')}`).search.slice(1),
    secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    secret.replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
  ];
  for (const form of forms) if (form !== '') spellings.add(form);
  pattern = undefined;
}

export function censor(text: string): string {
  if (spellings.size === 0) return text;
  // The marker comes first, so that censoring twice changes nothing.
  pattern ??= new RegExp(
    [CENSORED, ...[...spellings].sort((a, b) => b.length - a.length)].map(toPattern).join('|'),
    'g',
  );
  return text.replace(pattern, CENSORED);
}

export function isSecret(text: string): boolean {
  return secrets.has(text);
}

function toPattern(spelling: string): string {
  const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  if (spelling.length < SHORTEST_ANYWHERE) return `(?<=")${literally(spelling)}(?=")`;
  return spelling.length > TELLING_START
    ? `${literally(spelling)}|${literally(spelling.slice(0, TELLING_START))}[^\\s"]*`
    : literally(spelling);
}
