import type { Cookie, CookieOptions } from '../browser/port/port.js';
import type { Actor } from '../screenplay/actors/actor.js';
import { requireAnswerableString, requireName, requireOptions } from '../screenplay/messages/arguments.js';
import { formatValue } from '../screenplay/messages/format-value.js';
import { Question } from '../screenplay/questions/question.js';
import { textOf } from '../screenplay/questions/text-of.js';
import { Interaction } from '../screenplay/steps/action.js';
import type { Answerable } from '../screenplay/steps/step.js';
import { command } from './command.js';

function allCookies(actor: Actor): Promise<Cookie[]> {
  return command(actor, ({ storage }) => storage.cookies());
}

/** The cookies of the page that the actor is on. */
export const Cookies = {
  /** Sets a cookie. Its value stays out of the step's description. */
  set(name: string, value: Answerable<string>, options: CookieOptions = {}): Interaction {
    requireName('Cookies.set()', name);
    requireAnswerableString('Cookies.set()', value);
    requireOptions('Cookies.set()', options, ['path', 'domain', 'secure', 'httpOnly', 'expiry', 'sameSite']);
    return Interaction.where(`#actor sets the cookie ${formatValue(name)}`, async (actor) => {
      const cookie = { ...options, name, value: await textOf(actor, value) };
      await command(actor, ({ storage }) => storage.setCookie(cookie));
    });
  },

  remove(name: string): Interaction {
    requireName('Cookies.remove()', name);
    return Interaction.where(`#actor removes the cookie ${formatValue(name)}`, (actor) =>
      command(actor, ({ storage }) => storage.removeCookies(name)),
    );
  },

  clear(): Interaction {
    return Interaction.where('#actor removes all cookies', (actor) =>
      command(actor, ({ storage }) => storage.removeCookies()),
    );
  },

  /** The cookie, or `undefined`. */
  named(name: string): Question<Cookie | undefined> {
    requireName('Cookies.named()', name);
    return Question.about(`the cookie ${formatValue(name)}`, async (actor) =>
      (await allCookies(actor)).find((cookie) => cookie.name === name),
    );
  },

  all(): Question<Cookie[]> {
    return Question.about('the cookies', allCookies);
  },
};

function callStorage(
  actor: Actor,
  method: 'getItem' | 'setItem' | 'removeItem' | 'clear',
  ...args: string[]
): Promise<unknown> {
  return command(actor, ({ scripts }) => scripts.execute(`return localStorage.${method}(...arguments)`, args));
}

/** The local storage of the page that the actor is on. */
export const LocalStorage = {
  /** Sets an item. Its value stays out of the step's description. */
  set(key: string, value: Answerable<string>): Interaction {
    requireName('LocalStorage.set()', key);
    requireAnswerableString('LocalStorage.set()', value);
    return Interaction.where(`#actor stores the item ${formatValue(key)}`, async (actor) =>
      callStorage(actor, 'setItem', key, await textOf(actor, value)),
    );
  },

  remove(key: string): Interaction {
    requireName('LocalStorage.remove()', key);
    return Interaction.where(`#actor removes the stored item ${formatValue(key)}`, (actor) =>
      callStorage(actor, 'removeItem', key),
    );
  },

  clear(): Interaction {
    return Interaction.where('#actor clears the local storage', (actor) => callStorage(actor, 'clear'));
  },

  /** The item's value, or `null`. */
  item(key: string): Question<string | null> {
    requireName('LocalStorage.item()', key);
    return Question.about(
      `the stored item ${formatValue(key)}`,
      (actor) => callStorage(actor, 'getItem', key) as Promise<string | null>,
    );
  },
};
