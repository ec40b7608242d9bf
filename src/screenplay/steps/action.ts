import type { Actor } from '../actors/actor.js';
import { requireFunction, requireName, requireStep } from '../messages/arguments.js';
import { censor } from '../messages/secrets.js';
import { CallSite } from './call-site.js';
import { byLevel } from './levels.js';
import type { Step } from './step.js';

/** A step that is done for its effect. */
export abstract class Action implements Step<void> {
  readonly #description: string;
  readonly #site = new CallSite();

  /** @internal */
  protected constructor(description: string) {
    this.#description = description;
  }

  get description(): string {
    return censor(this.#description);
  }

  async performAs(actor: Actor): Promise<void> {
    await this.#site.run(() => this.perform(actor));
  }

  protected abstract perform(actor: Actor): unknown;
}

/** A step that works with an actor's abilities directly. */
export abstract class Interaction extends Action {
  /** For example `Interaction.where('#actor empties the inbox', (actor) => Mail.as(actor).empty())`. */
  static where(description: string, work: (actor: Actor) => unknown): Interaction {
    const example = "Interaction.where('#actor resets the clock', (actor) => …)";
    requireName('Interaction.where()', description, example);
    requireFunction('Interaction.where()', work, example);
    return new Work(description, work);
  }
}

class Work extends Interaction {
  readonly #work: (actor: Actor) => unknown;

  constructor(description: string, work: (actor: Actor) => unknown) {
    super(description);
    this.#work = work;
  }

  protected perform(actor: Actor): unknown {
    return this.#work(actor);
  }
}

/** A step made of other steps, named in the words of the business. */
export class Task extends Action {
  /** For example `Task.where('#actor logs in', Enter.theText(name).into(field), Click.on(submit))`. */
  static where(description: string, ...steps: Step[]): Task {
    requireName('Task.where()', description, "Task.where('#actor logs in', ...steps)");
    for (const step of steps) requireStep('Task.where()', step);
    return new Task(description, () => steps);
  }

  /** One business action with a way to do it at each level: `Task.byLevel('#actor signs up', { ui: fillInForm, api: postUser })`. */
  static byLevel(description: string, implementations: Record<string, Step>): Task {
    const pick = byLevel('Task.byLevel()', requireName('Task.byLevel()', description), implementations);
    return new Task(description, (actor) => [pick(actor)]);
  }

  readonly #steps: (actor: Actor) => Step[];

  private constructor(description: string, steps: (actor: Actor) => Step[]) {
    super(description);
    this.#steps = steps;
  }

  protected perform(actor: Actor): Promise<void> {
    return actor.attemptsTo(...this.#steps(actor));
  }
}
