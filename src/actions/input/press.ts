import { useKeyboard } from '../../browser/input/input-devices.js';
import { locatorOf, type Locator } from '../../predicates/locator.js';
import { Interaction } from '../../screenplay/steps/action.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import type { Target } from '../../targets/target.js';
import { command } from '../command.js';
import { act } from './act.js';
import { chord, describeChord, requireKeys } from './keys.js';

/** A key or a chord, pressed wherever the focus is. */
export class Pressing extends Interaction {
  readonly #keys: string[];
  readonly #locator: Locator | undefined;

  /** @internal */
  constructor(keys: string[], locator?: Locator) {
    super(`#actor presses ${describeChord(keys)}${locator ? ` in ${locator.description}` : ''}`);
    this.#keys = keys;
    this.#locator = locator;
  }

  /** Gives this element the focus first. */
  in(target: Target): Pressing {
    return new Pressing(this.#keys, locatorOf('in()', target));
  }

  protected perform(actor: Actor): Promise<unknown> {
    const [keys, locator] = [this.#keys, this.#locator];
    if (!locator) return command(actor, (_, session) => useKeyboard(session, chord(keys, session)));
    const attempt = `press ${describeChord(keys)} in ${locator.description}`;
    return act(actor, {
      locator,
      purpose: { to: 'key' },
      attempt,
      deliver: (aimed) => aimed.type(chord(keys, aimed.session)),
    });
  }
}

/** Presses keys. */
export const Press = {
  /** One key, or several held down together: `Press.the(Key.Control, 'a').in(editor)`. */
  the(...keys: string[]): Pressing {
    requireKeys('Press.the()', keys);
    return new Pressing(keys);
  },
};
