import type { Actor } from '../actors/actor.js';
import { refuse, requireFunction, requireName, requireStep, unfinished } from '../messages/arguments.js';
import { formatValue, isPlainObject } from '../messages/format-value.js';
import { Action } from '../steps/action.js';
import { byLevel } from '../steps/levels.js';
import { isStep, type Answerable, type Step } from '../steps/step.js';
import { PlainQuestion, type Question as QuestionType } from './plain-question.js';
import { adapt } from './question-adapter.js';
import { merge, resolveDeep, type Answered, type Overrides } from './resolve-deep.js';

/** A step that has an answer. The answer's properties and methods are questions too: `user.handle.toUpperCase()`. */
export type Question<T> = QuestionType<T>;

/** A question that needs to be told what it is about: `price.of(row)`. */
export interface ContextualQuestion<Context, T> {
  of(context: Answerable<Context>): Question<T>;
}

function about<T>(description: string, find: (actor: Actor) => T | Promise<T>): Question<T> {
  const example = "Question.about('the time', (actor) => …)";
  requireName('Question.about()', description, example);
  requireFunction('Question.about()', find, example);
  return adapt(new PlainQuestion(description, find));
}

/** Makes questions. */
export const Question = {
  /** For example `Question.about('the unread count', (actor) => Mail.as(actor).unread())`. */
  about,

  /** One question with an answer at each level: `Question.byLevel('the items', { ui: onScreen, api: fromServer })`. */
  byLevel<T>(description: string, implementations: Record<string, Step<T>>): Question<T> {
    const pick = byLevel('Question.byLevel()', description, implementations);
    return about(description, (actor) => actor.asks(pick(actor)));
  },

  /** A question to ask of something: `Question.inContext('the price', (row: Target) => Read.from(row.find(price)).text())`. */
  inContext<Context, T>(description: string, ask: (context: Context) => Answerable<T>): ContextualQuestion<Context, T> {
    requireName('Question.inContext()', description);
    requireFunction('Question.inContext()', ask, '(row) => Read.from(row.find(price)).text()');
    return unfinished('question.of(context)', {
      of: (context: Answerable<Context>) =>
        about(`${description} of ${formatValue(context)}`, async (actor) =>
          actor.answer(ask(await actor.answer(context))),
        ),
    });
  },

  /** An object with the questions in it answered, at any depth. Each override is merged over it, key by key. */
  fromObject<Source extends object>(
    source: Source,
    ...overrides: NoInfer<Overrides<Answered<Source>>>[]
  ): Question<Answered<Source>> {
    const parts = [source, ...overrides];
    for (const part of parts)
      if (!isPlainObject(part) && !isStep(part)) refuse('Question.fromObject()', 'plain objects or questions', part);
    return about(
      parts.map(formatValue).join(' with '),
      async (actor) => ((await resolveDeep(actor, parts)) as unknown[]).reduce(merge) as Answered<Source>,
    );
  },

  /** An array with the questions in it answered, at any depth. */
  fromArray<Item>(items: readonly Item[]): Question<Answered<Item>[]> {
    if (!Array.isArray(items)) refuse('Question.fromArray()', 'an array', items);
    return about(formatValue(items), (actor) => resolveDeep(actor, items) as Promise<Answered<Item>[]>);
  },

  /** A template tag that puts answers into text: Question.template`/users/${user.id}`. */
  template(texts: TemplateStringsArray, ...values: unknown[]): Question<string> {
    if (!Array.isArray(texts))
      refuse('Question.template', 'to be used as a tag', texts, 'Question.template`Hello, ${name}`');
    const join = (parts: unknown[]): string => String.raw({ raw: texts }, ...parts);
    const description = `"${join(values.map((value) => (isStep(value) ? `{${value.description}}` : value)))}"`;
    return about(description, async (actor) => join((await resolveDeep(actor, values)) as unknown[]));
  },

  /** The answer as one line of bounded length, as errors and reports show it. */
  formattedValue(question: Step): Question<string> {
    requireStep('Question.formattedValue()', question);
    return about(question.description, async (actor) => formatValue(await question.performAs(actor)));
  },

  /** Whether the value is a step with an answer, and not a task, an interaction or plain data. */
  isAQuestion(value: unknown): value is Step {
    return isStep(value) && !(value instanceof Action);
  },
};
