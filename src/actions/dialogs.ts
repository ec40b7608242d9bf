import type { Dialogs } from '../browser/port/port.js';
import type { Actor } from '../screenplay/actors/actor.js';
import { requireAnswerableString } from '../screenplay/messages/arguments.js';
import { formatValue } from '../screenplay/messages/format-value.js';
import { textOf } from '../screenplay/questions/text-of.js';
import { Interaction } from '../screenplay/steps/action.js';
import type { Answerable } from '../screenplay/steps/step.js';
import { command } from './command.js';
import { poll } from './poll.js';

export async function whenDialogIsOpen<T>(
  actor: Actor,
  use: (dialogs: Dialogs, text: string) => T | Promise<T>,
): Promise<T> {
  const { result } = await poll(actor, 'a dialog to open', () =>
    command(actor, async ({ dialogs }) => {
      const text = await dialogs.text();
      return text === undefined ? undefined : { result: await use(dialogs, text) };
    }),
  );
  return result;
}

/** Presses OK in an alert, confirm or prompt. It waits for one to open. */
export function AcceptAlert(): Interaction {
  return Interaction.where('#actor accepts the dialog', (actor) =>
    whenDialogIsOpen(actor, (dialogs) => dialogs.accept()),
  );
}

/** Presses Cancel in a confirm or prompt, or closes an alert. It waits for one to open. */
export function DismissAlert(): Interaction {
  return Interaction.where('#actor dismisses the dialog', (actor) =>
    whenDialogIsOpen(actor, (dialogs) => dialogs.dismiss()),
  );
}

/** Answers a prompt. */
export const RespondToThePrompt = {
  /** Waits for a prompt to open, types the text into it, and presses OK. */
  with(text: Answerable<string>): Interaction {
    requireAnswerableString('RespondToThePrompt.with()', text);
    return Interaction.where(`#actor responds to the prompt with ${formatValue(text)}`, async (actor) => {
      const response = await textOf(actor, text);
      await whenDialogIsOpen(actor, (dialogs) => dialogs.accept(response));
    });
  },
};
