import { keepSecret } from '../screenplay/secrets.js';

const CREDENTIAL_HEADER = /auth|token|secret|password|session|(^|-)(api-?)?key$/i;

// Cookies also hold such as "theme=dark", and "dark" should not vanish from every message.
const SHORTEST_SECRET_COOKIE = 8;

/** Keeps secret whatever in a header gives access. */
export function keepCredentialsSecret(name: string, value: string): void {
  if (/^(set-)?cookie$/i.test(name)) {
    const pairs = value.split(';').slice(0, /^set/i.test(name) ? 1 : undefined);
    const values = pairs.map((pair) => pair.slice(pair.indexOf('=') + 1).trim());
    values.filter(({ length }) => length >= SHORTEST_SECRET_COOKIE).forEach(keepSecret);
  } else if (CREDENTIAL_HEADER.test(name) && !/authenticate$/i.test(name)) {
    const [, scheme, credential = value] = /^(\w+) +(\S.*)$/.exec(value.trim()) ?? [];
    keepSecret(credential.trim());
    if (scheme?.toLowerCase() === 'basic')
      keepSecret(
        Buffer.from(credential, 'base64')
          .toString()
          .replace(/^[^:]*:/, ''),
      );
  }
}
