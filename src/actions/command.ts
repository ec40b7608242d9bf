import type { Browser } from 'webdriverio';
import { BrowseTheWeb } from '../browser/browse-the-web.js';
import type { Session } from '../browser/session.js';
import type { Actor } from '../screenplay/actors/actor.js';

/** Sends WebDriver commands to the actor's browser, unless the actor is stopped before their turn comes. */
export async function command<T>(actor: Actor, job: (driver: Browser, session: Session) => Promise<T>): Promise<T> {
  const { signal } = actor;
  const session = await BrowseTheWeb.as(actor).session();
  return session.run((driver) => job(driver, session), signal);
}
