import { refuse, requireName } from '../messages/arguments.js';
import { UsageError } from '../messages/errors.js';
import type { Services } from '../performances/services.js';
import type { Venue } from '../steps/step-context.js';
import { cleanUp } from '../timing/clean-up.js';
import { Actor } from './actor.js';

/** Grants an actor abilities. If it is async, the actor's first step waits for it. */
export type Preparation = (actor: Actor, services: Services) => unknown;

/** A kind of user: a name, and what such a user can do. */
export interface Persona {
  readonly name: string;
  readonly prepare: Preparation;
}

/** The actors of a scenario, or those that last for the whole run. */
export interface Cast {
  /** The actor of this name, whatever its case, made on first use. The spotlight moves to them. */
  actor(nameOrPersona: string | Persona): Actor;
  /** The actor who was last asked for, for steps that say "she". */
  inTheSpotlight(): Actor;
}

/** The personas that a name alone calls up, by the key of that name. */
export type Personas = ReadonlyMap<string, Persona>;

function keyOf(name: string): string {
  return name.normalize().toUpperCase().toLowerCase();
}

function requirePersona(what: string, needed: string, persona: unknown): Persona {
  if (typeof (persona as Partial<Persona> | undefined)?.prepare !== 'function')
    refuse(what, needed, persona, "{ name: 'Ada', prepare: (actor) => actor.whoCan(…) }");
  requireName(what, (persona as Persona).name);
  return persona as Persona;
}

export function register(personas: readonly Persona[]): Personas {
  if (!Array.isArray(personas)) refuse('The option personas', 'an array of personas', personas, '[ada, bob]');
  const byKey = new Map<string, Persona>();
  for (const each of personas) {
    const persona = requirePersona('The option personas', 'personas', each);
    if (byKey.has(keyOf(persona.name))) throw new UsageError(`Two of the personas are named ${persona.name}.`);
    byKey.set(keyOf(persona.name), persona);
  }
  return byKey;
}

export interface Company {
  services: Services;
  personas: Personas;
  prepare: Preparation | undefined;
  venue: () => Venue;
  announce(type: 'actor-entered' | 'actor-dismissed', actor: Actor): void;
  /** The actors who last for the run, if these are a scenario's. */
  lasting?: Troupe;
}

export class Troupe implements Cast {
  private readonly members = new Map<string, { actor: Actor; persona: Persona | undefined }>();
  private spotlight: Actor | undefined;
  private dismissed = false;

  constructor(private readonly company: Company) {}

  actor(nameOrPersona: string | Persona): Actor {
    const persona =
      typeof nameOrPersona === 'string'
        ? undefined
        : requirePersona('cast.actor()', 'a name or a persona', nameOrPersona);
    const name = requireName('cast.actor()', persona ? persona.name : nameOrPersona);
    const key = keyOf(name);
    const known = this.members.get(key) ?? this.company.lasting?.members.get(key);
    if (known && persona && known.persona !== persona) {
      throw new UsageError(
        `${known.actor.name} is in the cast already, and not as this persona. Ask for the persona first, or use another name.`,
      );
    }
    const role = persona ?? this.company.personas.get(key);
    return (this.spotlight = known?.actor ?? this.engage(key, role?.name ?? name, role));
  }

  inTheSpotlight(): Actor {
    const actor = this.spotlight ?? this.company.lasting?.spotlight;
    if (actor) return actor;
    throw new UsageError('Nobody is in the spotlight yet. Call an actor by name first.');
  }

  /** An actor who is in the middle of a step. */
  busyActor(): Actor | undefined {
    return [...this.members.values()].find(({ actor }) => actor.isBusy)?.actor;
  }

  dismiss(): Promise<void> {
    this.dismissed = true;
    const actors = [...this.members.values()].map(({ actor }) => actor).reverse();
    return cleanUp(
      actors.map((actor) => () => actor.dismiss().finally(() => this.company.announce('actor-dismissed', actor))),
    );
  }

  private engage(key: string, name: string, persona: Persona | undefined): Actor {
    if (this.dismissed)
      throw new UsageError(`${name} was asked for after the scenario had ended. Is an await missing?`);
    const { services, prepare, venue } = this.company;
    const actor = Actor.named(name);
    actor.venue = venue;
    this.members.set(key, { actor, persona });
    this.company.announce('actor-entered', actor);
    for (const preparation of [prepare, persona?.prepare.bind(persona)]) {
      if (preparation) actor.prepare(() => preparation(actor, services));
    }
    return actor;
  }
}
