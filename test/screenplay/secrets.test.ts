import { expect } from 'expect';
import { censor, keepSecret } from '../../src/screenplay/messages/secrets.js';

describe('censoring', () => {
  it('hides a secret in each way that a URL can spell it', () => {
    const secret = "p@ss w'rd^|{x";
    keepSecret(secret);
    for (const url of [`/a/${secret}`, `/?t=${secret}`, `/#${secret}`, `/?t=${encodeURIComponent(secret)}`])
      expect(censor(new URL(url, 'http://host').href)).toMatch(/^http:\/\/host\/(a\/|\?t=|#)\[CENSORED\]$/);
  });

  it('hides the longest of the secrets that start alike, and changes nothing the second time', () => {
    for (const secret of ['zulu', 'zulu-nine', 'NSORE']) keepSecret(secret);
    const once = censor('zul zulu-ninety zuluzulu');
    expect(once).toBe('zul [CENSORED]ty [CENSORED][CENSORED]');
    expect(censor(once)).toBe(once);
  });

  it('hides a long secret that was cut short, and a short one only between quotes', () => {
    const long = 'qwertyuiop'.repeat(5);
    keepSecret(long);
    keepSecret('q7');
    expect(censor(`${long}&a=1 ${long.slice(0, 40)}… "q7" q7 "q7x"`)).toBe(
      '[CENSORED]&a=1 [CENSORED] "[CENSORED]" q7 "q7x"',
    );
  });
});
