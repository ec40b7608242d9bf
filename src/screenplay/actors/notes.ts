import { refuse, requireName } from '../messages/arguments.js';
import { StagecueError } from '../messages/errors.js';
import { formatValue, isPlainObject } from '../messages/format-value.js';
import { Question } from '../questions/question.js';
import { Interaction } from '../steps/action.js';
import type { Answerable } from '../steps/step.js';
import { Ability } from './ability.js';

/** The ability to remember. Give one to each actor for private notes, or the same one to several to share them. */
export class TakeNotes extends Ability {
  /** A notepad, empty or with a copy of these notes in it. */
  static onANotepad<Notes extends object>(notes: Partial<Notes> = {}): TakeNotes {
    if (!isPlainObject(notes))
      refuse('TakeNotes.onANotepad()', 'an object of notes', notes, "onANotepad({ user: 'ada' })");
    return new TakeNotes(new Map(Object.entries(copyOf(notes, new Map()))));
  }

  /** @internal */
  readonly notepad: Map<string, unknown>;

  private constructor(notepad: Map<string, unknown>) {
    super();
    this.notepad = notepad;
  }
}

/** Scenarios that start from the same notes must not share the arrays and objects in them. */
function copyOf<T>(value: T, copies: Map<unknown, unknown>): T {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  return copy as T;
}

/** The steps and questions for notes of a given shape. */
export interface NoteTaking<Notes> {
  /** Writes a value down, or the answer that a question has now. */
  record<Name extends keyof Notes & string>(name: Name, value: Answerable<Notes[Name]>): Interaction;
  /** The note. Asking for one that is not there is an error. */
  get<Name extends keyof Notes & string>(name: Name): Question<Exclude<Notes[Name], undefined>>;
  has(name: keyof Notes & string): Question<boolean>;
}

/** Typed access to an actor's notepad: `const order = notes<{ id: string }>()`, and then `order.get('id')`. */
export function notes<Notes = Record<string, unknown>>(): NoteTaking<Notes> {
  const named = (name: string): string => formatValue(requireName('A note', name));
  return {
    record: (name, value) =>
      Interaction.where(`#actor notes ${formatValue(value)} as ${named(name)}`, async (actor) => {
        const { notepad } = TakeNotes.as(actor);
        notepad.set(name, await actor.answer(value));
      }),
    get: <Name extends keyof Notes & string>(name: Name) =>
      Question.about(`the note ${named(name)}`, (actor) => {
        const { notepad } = TakeNotes.as(actor);
        if (notepad.has(name)) return notepad.get(name) as Exclude<Notes[Name], undefined>;
        throw new StagecueError(
          `${actor.name} has no note ${named(name)}. The notepad has: ${[...notepad.keys()].map(named).join(', ') || 'nothing'}.`,
        );
      }),
    has: (name) =>
      Question.about(`whether there is a note ${named(name)}`, (actor) => TakeNotes.as(actor).notepad.has(name)),
  };
}
