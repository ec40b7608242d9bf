import type { Actor } from './actor.js';
import { refuse } from './arguments.js';
import { formatValue } from './format-value.js';
import { answer, type Answerable } from './step.js';

/** The string itself, or the answer of a question that must give one. */
export async function textOf(actor: Actor, text: Answerable<string>): Promise<string> {
  const value: unknown = await answer(actor, text);
  return typeof value === 'string'
    ? value
    : refuse('This step', `a string from ${formatValue(text)}`, value, 'question.as(String)');
}
