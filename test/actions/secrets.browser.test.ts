import { expect } from 'expect';
import {
  Actor,
  AuthenticateWith2FA,
  BrowseTheWeb,
  Ensure,
  Enter,
  Enter2FAToken,
  Read,
  WaitUntil,
} from '../../src/index.js';
import { $, failureOf, holds, joe, rawBrowser, run, show } from '../support/browser.js';

const field = $('#f', 'the field');

describe('a secret', () => {
  it('is typed, and is in no description, command event or error, also when read back', async () => {
    const secret = 'Tr0ub4"dor&3';
    await show(
      '<input id="f" value="old" oninput="echo.textContent = `got ${this.value} at ?p=${encodeURIComponent(this.value)}`"><p id="echo"></p>',
    );
    const step = Enter.theSecret(secret).into(field);
    expect(step.description).toBe('#actor enters [CENSORED] into the field');

    const browser = await rawBrowser();
    const bodies = [];
    const listener = ({ body }) => bodies.push(JSON.stringify(body));
    browser.on('command', listener);
    await joe.attemptsTo(step);
    browser.off('command', listener);
    expect(bodies.join()).toContain('MASKED');
    expect(bodies.join()).not.toMatch(/Tr0ub4|"value":"T"/);

    expect(await joe.asks(Read.from(field).value())).toBe(secret);
    expect((await failureOf(WaitUntil(field.has().value('x')))).message).toContain('received  "[CENSORED]"');
    expect((await failureOf(WaitUntil($('#echo').has().text('x')))).message).toContain(
      'received  "got [CENSORED] at ?p=[CENSORED]"',
    );
  });

  it('is whatever a password field holds, or is expected to hold', async () => {
    await show('<input id="f" type="password" value="prefilled-pw"><input type="password" value="other-pw">');
    expect((await failureOf(Read.from($('input')).value())).message).not.toContain('-pw');
    expect((await failureOf(Ensure.that(field.has().value('guessed-pw')))).message).toBe(
      [
        'Joe expected the field to have value "[CENSORED]", and waited 0 ms',
        '',
        '  target    css "#f"',
        '  expected  "[CENSORED]"',
        '  received  "[CENSORED]"',
        '  because   it is a password field, so values are not shown',
      ].join('\n'),
    );
    await joe.attemptsTo(Enter.theText('typed-pw').into(field));
    expect(Enter.theText('typed-pw').into(field).description).toBe('#actor enters "[CENSORED]" into the field');
  });
});

describe('Enter2FAToken', () => {
  const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

  for (const [situation, now, token] of [
    ['the current code', 1111111111_000, '14050471'],
    ['the next code when the current one is about to expire', 1111111109_900, '14050471'],
    ['the current code while it has 5 s left', 1111111105_000, '07081804'],
  ]) {
    it(`types ${situation}`, async () => {
      await show('<input id="f">');
      const authenticator = AuthenticateWith2FA.usingKey(KEY, { digits: 8, clock: () => now });
      await using ann = Actor.named('Ann').whoCan(BrowseTheWeb.using(await rawBrowser()), authenticator);
      await ann.attemptsTo(Enter2FAToken.into(field));
      expect(await run('return f.value')).toBe(token);
      expect(await holds(field.has().value(token))).toBe(true);
      expect((await failureOf(WaitUntil(field.has().value('x')))).message).toContain('received  "[CENSORED]"');
    });
  }
});
