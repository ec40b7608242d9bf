import { BrowseTheWeb } from '../browser/browse-the-web.js';
import type { Port } from '../browser/port/port.js';
import type { Session } from '../browser/session.js';
import type { Actor } from '../screenplay/actors/actor.js';

/** Works with the actor's browser, unless the actor has been stopped. */
export async function command<T>(actor: Actor, job: (port: Port, session: Session) => Promise<T>): Promise<T> {
  const { signal } = actor;
  const session = await BrowseTheWeb.as(actor).session();
  return session.run((port) => job(port, session), signal);
}
