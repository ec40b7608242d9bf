import { expect } from 'expect';
import {
  Actor,
  AuthenticateWith2FA,
  BrowseTheWeb,
  containing,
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
    const listener = ({ body, params }) => bodies.push(JSON.stringify(body ?? params));
    browser.on('command', listener).on('bidiCommand', listener).on('request.start', listener);
    await joe.attemptsTo(step);
    browser.off('command', listener).off('bidiCommand', listener).off('request.start', listener);
    expect(bodies.join()).toContain('MASKED');
    expect(bodies.join()).not.toMatch(/Tr0ub4|"value":"T"/);

    expect(await joe.asks(Read.from(field).value())).toBe(secret);
    expect((await failureOf(WaitUntil(field.has().value('x')))).message).toContain('received  "[CENSORED]"');
    expect((await failureOf(WaitUntil($('#echo').has().text('x')))).message).toContain(
      'received  "got [CENSORED] at ?p=[CENSORED]"',
    );
  });

  it('stays hidden when a page shows it cut short, in capitals, or inside markup', async () => {
    const token = `ey${'Jhb9'.repeat(150)}`;
    [token, 'lower-pw'].forEach((secret) => Enter.theSecret(secret));
    await show(
      `<code>${token}</code><code>${token}</code><p style="text-transform: uppercase">lower-pw</p><form><input type="password" value="inner-pw"></form>`,
    );
    for (const step of [
      Read.from($('code')).text(),
      WaitUntil($('p').has().text('x')),
      WaitUntil($('form').has().property('innerHTML', 'x')),
    ]) {
      expect((await failureOf(step)).message).not.toMatch(/Jhb9|-pw/i);
    }
  });

  it('is whatever a test says of a password field, in any way', async () => {
    await show('<input id="f" type="password" value="actual-pw" disabled>');
    for (const step of [
      WaitUntil(field.allHave().value('first-pw')),
      WaitUntil(field.has().value(containing('second-pw'))),
      Ensure.that(Read.from(field).value(), 'third-pw'),
      WaitUntil(Read.from(field).value(), 'fourth-pw'),
      Enter.theText('fifth-pw').into(field),
    ]) {
      expect((await failureOf(step)).message).not.toContain('-pw');
    }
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
