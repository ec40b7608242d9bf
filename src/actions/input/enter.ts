import { AuthenticateWith2FA } from '../../auth/authenticate-with-2fa.js';
import type { Aimed } from '../../browser/input/aimed.js';
import { UnsuitableElementError } from '../../browser/errors.js';
import { PICKERS } from '../../plan/protocol.js';
import { locatorOf, type Locator } from '../../predicates/locator.js';
import { Interaction } from '../../screenplay/steps/action.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import { requireAnswerableString, unfinished } from '../../screenplay/messages/arguments.js';
import { UsageError } from '../../screenplay/messages/errors.js';
import { formatValue } from '../../screenplay/messages/format-value.js';
import { CENSORED, isSecret, keepSecret } from '../../screenplay/messages/secrets.js';
import { quietly } from '../../screenplay/steps/step-context.js';
import { isStep, type Answerable } from '../../screenplay/steps/step.js';
import { textOf } from '../../screenplay/questions/text-of.js';
import type { Target } from '../../targets/target.js';
import { act } from './act.js';
import { calendarDate, dateForInput } from './calendar-date.js';
import { chord, describeChord, Key, keystrokes, requireKeys } from './keys.js';

// WebDriver would take these for keys: a tab would move the focus, and U+E007 would submit the form.
const NOT_TYPABLE = /[^\P{Cc}\n]|[\ue000-\ue0ff]/u;

interface Entry {
  locator: Locator;
  /** What is entered, in words. */
  what: string;
  /** Finds the text, and gives it in the form that suits the field's `type`. */
  resolve(actor: Actor): Promise<(inputType: string | null) => string>;
  append?: boolean;
  chords?: string[][];
}

/** Text going into a field. It replaces what was there. */
export class Entering extends Interaction {
  readonly #entry: Entry;

  /** @internal */
  constructor(entry: Entry) {
    const { append, what, locator, chords = [] } = entry;
    const presses = chords.map((keys) => ` and presses ${describeChord(keys)}`).join('');
    super(`#actor ${append ? 'appends' : 'enters'} ${what} ${append ? 'to' : 'into'} ${locator.description}${presses}`);
    this.#entry = entry;
  }

  /** Keeps what is in the field, and types after it. */
  appending(): Entering {
    return new Entering({ ...this.#entry, append: true });
  }

  /** Then presses a key, or several together. */
  thenPress(...keys: string[]): Entering {
    requireKeys('thenPress()', keys);
    return new Entering({ ...this.#entry, chords: [...(this.#entry.chords ?? []), keys] });
  }

  protected async perform(actor: Actor): Promise<void> {
    const { locator, what, append = false, chords = [] } = this.#entry;
    const textFor = await this.#entry.resolve(actor);
    await act(actor, {
      locator,
      purpose: { to: 'type', append, secret: isSecret(textFor(null)) },
      attempt: `enter ${what} into ${locator.description}`,
      onPasswordField: () => keepSecret(textFor('password')),
      deliver: (aimed) => fill(aimed, textFor(aimed.mark.inputType).replace(/\r\n?/g, '\n'), append, chords),
    });
  }
}

/** The field has the focus, and unless the text is appended, its content is selected. */
async function fill(aimed: Aimed, text: string, append: boolean, chords: string[][]): Promise<void> {
  const { inputType, empty } = aimed.mark;
  if (inputType === 'password') keepSecret(text);
  if (inputType !== null && text.includes('\n')) {
    throw new UnsuitableElementError('an <input> holds one line. To press Enter, use thenPress(Key.Enter).');
  }
  const erase = append || empty ? [] : keystrokes(Key.Backspace);
  const keys = chords.flatMap((each) => chord(each, aimed.session));

  if (inputType !== null && PICKERS.includes(inputType)) await aimed.edit({ make: 'value', value: text });
  else if (NOT_TYPABLE.test(text)) await aimed.edit({ make: 'text', text });
  else if (isSecret(text)) {
    if (erase.length > 0) await aimed.type(erase);
    await aimed.typeMasked(text);
  } else keys.unshift(...(text === '' ? erase : keystrokes(text)));

  if (keys.length > 0) await aimed.type(keys);
}

/** What `Enter` needs next. */
export interface EnterDestination {
  /** The field, its label, or a component with one field in its shadow root. */
  into(target: Target): Entering;
}

function entering(call: string, what: string, resolve: Entry['resolve']): EnterDestination {
  return unfinished(`${call}.into(field)`, {
    into: (target: Target) => new Entering({ locator: locatorOf('into()', target), what, resolve }),
  });
}

/** Fills in fields and editable content. */
export const Enter = {
  /** Types the text, key by key. */
  theText(text: Answerable<string>): EnterDestination {
    requireAnswerableString('Enter.theText()', text);
    return entering("Enter.theText('milk')", formatValue(text), async (actor) => {
      const value = await textOf(actor, text);
      return () => value;
    });
  },

  /** Types text that from now on shows as `[CENSORED]` in every description, error and report. */
  theSecret(secret: Answerable<string>): EnterDestination {
    if (typeof secret === 'string') keepSecret(secret);
    else if (!isStep(secret))
      throw new UsageError(`Enter.theSecret() needs a string or a question, but got a value of type ${typeof secret}.`);
    return entering('Enter.theSecret(password)', CENSORED, async (actor) => {
      const value = await quietly(() => textOf(actor, secret));
      keepSecret(value);
      return () => value;
    });
  },

  /** Sets a date, the same in any browser locale and time zone. A text field gets it as `YYYY-MM-DD`. */
  theDate(date: Answerable<Date | string>): EnterDestination {
    return entering(
      "Enter.theDate('2031-03-09')",
      isStep(date) ? date.description : `the date ${calendarDate(date)}`,
      async (actor) => {
        const value = calendarDate(await actor.answer(date));
        return (inputType) => dateForInput(value, inputType);
      },
    );
  },
};

/** Enters the current one-time code of the actor's `AuthenticateWith2FA` ability, as a secret. */
export const Enter2FAToken: EnterDestination = {
  into(target) {
    const locator = locatorOf('Enter2FAToken.into()', target);
    const resolve: Entry['resolve'] = async (actor) => {
      const authenticator = AuthenticateWith2FA.as(actor);
      // The code is made once the field is ready, so that waiting for the field cannot use up its time.
      await act(actor, {
        locator,
        purpose: { to: 'type', append: true },
        attempt: `enter a 2FA token into ${locator.description}`,
        deliver: async () => {},
      });
      const token = await authenticator.token(actor.signal);
      return () => token;
    };
    return new Entering({ locator, what: 'a 2FA token', resolve });
  },
};

/** Empties fields and editable content. */
export const Clear = {
  theTextFrom(target: Target): Interaction {
    const locator = locatorOf('Clear.theTextFrom()', target);
    return Interaction.where(`#actor clears ${locator.description}`, (actor) =>
      act(actor, {
        locator,
        purpose: { to: 'type', append: false },
        attempt: `clear ${locator.description}`,
        deliver: (aimed) => fill(aimed, '', false, []),
      }),
    );
  },
};
