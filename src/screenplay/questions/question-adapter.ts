import { StagecueError } from '../messages/errors.js';
import { formatValue } from '../messages/format-value.js';
import { PlainQuestion, type Question } from './plain-question.js';

// Promises, serialisers and assertion libraries probe for these, and must find nothing.
const PROBES = new Set(['then', 'toJSON', 'asymmetricMatch', '$$typeof', 'nodeType']);

type Call = (...args: unknown[]) => unknown;

/** Makes each property and method of a question's answer a question too. */
export function adapt<T>(question: PlainQuestion<T>, call?: Call): Question<T> {
  return new Proxy(call ?? question, {
    get(_, key) {
      if (typeof key === 'symbol' || key in question) {
        const own: unknown = Reflect.get(question, key);
        return typeof own === 'function' && key !== 'constructor' ? (own as Call).bind(question) : own;
      }
      return PROBES.has(key) ? undefined : member(question, key);
    },
  }) as unknown as Question<T>;
}

/** Until it is called or asked, there is no telling whether a member is a method or a property. */
function member(owner: PlainQuestion<unknown>, key: string): Question<unknown> {
  const description = `${owner.description}${/^\d+$/.test(key) ? `[${key}]` : `.${key}`}`;
  const read = (value: unknown): unknown => (value as Record<string, unknown> | null | undefined)?.[key];

  const property = new PlainQuestion(description, async (actor) => read(await owner.performAs(actor)));
  const method: Call = (...args) =>
    adapt(
      new PlainQuestion(`${description}(${args.map(formatValue).join(', ')})`, async (actor) => {
        const value = await owner.performAs(actor);
        const callable = read(value);
        if (typeof callable !== 'function') {
          throw new StagecueError(`${owner.description} is ${formatValue(value)}, which has no method ${key}()`);
        }
        const values: unknown[] = [];
        for (const argument of args) values.push(await actor.answer(argument));
        return (callable as Call).apply(value, values);
      }),
    );
  return adapt(property, method);
}
