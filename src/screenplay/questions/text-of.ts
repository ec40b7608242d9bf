import type { Actor } from '../actors/actor.js';
import { StagecueError } from '../messages/errors.js';
import { formatValue } from '../messages/format-value.js';
import type { Answerable } from '../steps/step.js';

/** The string itself, or the answer of a question that must give one. */
export async function textOf(actor: Actor, text: Answerable<string>): Promise<string> {
  const value: unknown = await actor.answer(text);
  if (typeof value === 'string') return value;
  // It may well be the system under test that gave no text, so this fails the scenario and is no misuse.
  throw new StagecueError(
    `This step needs a string from ${formatValue(text)}, but got ${formatValue(value)}. To convert an answer, use question.as(String).`,
  );
}
