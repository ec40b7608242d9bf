import { locatorOf, type Locator } from '../../predicates/locator.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import { Interaction } from '../../screenplay/steps/action.js';
import type { Target } from '../../targets/target.js';
import { act, unnamed } from './act.js';
import { countKeys, describeChord, requireKeys } from './keys.js';
import { pressKeys } from './typing.js';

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
    return act(actor, {
      locator: locator ?? unnamed('whatever has the focus'),
      purpose: { to: 'key', keys: countKeys([keys]) },
      attempt: `press ${describeChord(keys)}${locator ? ` in ${locator.description}` : ''}`,
      deliver: (aimed) => pressKeys(aimed, [keys]),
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
