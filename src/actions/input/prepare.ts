import { match } from 'ts-pattern';
import type { Aimed } from '../../browser/input/aimed.js';
import { LANDED } from '../../browser/input/delivery.js';
import type { Motion } from '../../browser/port/gesture.js';
import type { Landing, Preparation, Purpose } from '../../plan/input.js';
import { Key } from './keys.js';
import { pressKeys, typeText } from './typing.js';

export function clickWith(button: number): Motion[] {
  return [
    { type: 'press', button },
    { type: 'release', button },
  ];
}

export function click(aimed: Aimed): Promise<Landing> {
  return aimed.usePointer([aimed.arrive(), ...clickWith(0)]);
}

/** Does what the page says must come before the input itself. */
export function prepare(aimed: Aimed, preparation: Preparation, purpose: Purpose): Promise<Landing> {
  return match(preparation)
    .with('activate', () => aimed.session.run(({ windows }) => windows.activate()).then(() => LANDED))
    .with('enter', 'leave', 'probe', () => aimed.usePointer([aimed.arrive()]))
    .with('click', () => click(aimed))
    .with('arrow', () => pressKeys(aimed, [[Key.ArrowDown]]))
    .with('filter', () => typeText(aimed, nameOfOption(purpose)))
    .exhaustive();
}

function nameOfOption(purpose: Purpose): string {
  const option = purpose.to === 'choose' ? purpose.choice.option : 'all';
  return option !== 'all' && option.matcher.kind === 'equals' ? String(option.matcher.value) : '';
}
