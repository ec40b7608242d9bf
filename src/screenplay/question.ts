import type { Actor } from './actor.js';
import { requireFunction, requireName } from './arguments.js';
import { PlainQuestion, type Question as QuestionType } from './plain-question.js';
import { adapt } from './question-adapter.js';

export type Question<T> = QuestionType<T>;

/** Makes questions. */
export const Question = {
  /** For example `Question.about('the unread count', (actor) => Mail.as(actor).unread())`. */
  about<T>(description: string, find: (actor: Actor) => T | Promise<T>): Question<T> {
    const example = "Question.about('the time', (actor) => …)";
    requireName('Question.about()', description, example);
    requireFunction('Question.about()', find, example);
    return adapt(new PlainQuestion(description, find));
  },
};
