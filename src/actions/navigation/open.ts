import { BrowseTheWeb } from '../../browser/browse-the-web.js';
import { BrowserError, UnexpectedDialogError } from '../../browser/errors.js';
import { loadFailureOf } from '../../browser/port/driver-failure.js';
import type { Destination } from '../../browser/port/port.js';
import { watchPlans } from '../../browser/watching/watching.js';
import { keepPasswordSecret } from '../../http/credentials.js';
import { simpleCondition, read } from '../../predicates/simple-conditions.js';
import { queries } from '../../queries/built-in.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import { refuse } from '../../screenplay/messages/arguments.js';
import { UsageError } from '../../screenplay/messages/errors.js';
import { formatValue } from '../../screenplay/messages/format-value.js';
import { textOf } from '../../screenplay/questions/text-of.js';
import { Interaction } from '../../screenplay/steps/action.js';
import { isStep, type Answerable } from '../../screenplay/steps/step.js';
import { withinTime } from '../../screenplay/timing/abortable.js';
import { command } from '../command.js';
import { wasOvertaken } from './overtaking.js';
import { enterWindow } from './windows.js';

/** A URL, or anything that has one, such as a page object. A relative URL is resolved against `baseUrl`. */
export type Address = Answerable<string> | URL | { readonly url: Answerable<string> };

function urlOf(method: string, address: Address): Answerable<string> {
  const url: unknown =
    address instanceof URL
      ? address.href
      : typeof address === 'string' || isStep(address)
        ? address
        : (address as { url?: unknown } | undefined)?.url;
  if (typeof url === 'string') keepPasswordSecret(url);
  return typeof url === 'string' || isStep(url)
    ? (url as Answerable<string>)
    : refuse(method, 'a URL, or an object with one', address, "Open.browserOn('/cart')");
}

async function absolute(actor: Actor, url: Answerable<string>): Promise<string> {
  const text = await textOf(actor, url);
  const { baseUrl } = BrowseTheWeb.as(actor);
  if (/^localhost:\d/.test(text)) throw new UsageError(`${formatValue(text)} needs a scheme: http://${text}`);
  if (URL.canParse(text, baseUrl)) return new URL(text, baseUrl).href;
  const mend = baseUrl ? '' : ' Give a whole one, or give the ability a baseUrl: BrowseTheWeb.withChrome({ baseUrl }).';
  throw new UsageError(`${formatValue(text)} is not a URL that a browser can open.${mend}`);
}

// After this long, the test goes on with what has loaded: its own waits will tell if that is too little.
const LOAD_MS = 30_000;

// A page that is too busy to answer by then is left to the watch, which knows how long to bear with it.
const GLANCE_MS = 250;

const loaded = simpleCondition(
  read(queries.loadedDocument),
  { kind: 'not', matcher: { kind: 'equals', value: null } },
  { complement: 'loaded' },
);

async function navigating(actor: Actor, destination: Destination): Promise<void> {
  const session = await command(actor, async ({ windows }, session) => {
    session.channel.expectNewDocument = true;
    try {
      await windows.navigate(destination);
    } catch (error) {
      const cause = loadFailureOf(error);
      if (!cause || typeof destination === 'string') throw error;
      throw new BrowserError(`${actor.name} could not open ${destination.url}: ${cause}`);
    }
    return session;
  });
  if (!session.awaitsLoad) return;
  const end = performance.now() + LOAD_MS;
  try {
    const asking = session.run(() => session.channel.hasLoaded(), actor.signal);
    if ((await withinTime(asking, GLANCE_MS)) === true) return;
    for await (const { verdicts } of watchPlans(session, [loaded.plan], 'holds', {
      deadline: () => end,
      signal: actor.signal,
    })) {
      if (verdicts[0]?.outcome === 'holds') return;
    }
  } catch (error) {
    // A page may greet its visitor with a dialog, which is for the next step to answer.
    if (error instanceof UnexpectedDialogError) return;
    throw error;
  }
}

async function visit(actor: Actor, url: string): Promise<void> {
  keepPasswordSecret(url);
  const { channel } = await BrowseTheWeb.as(actor).session();
  for (let tries = 1; ; tries++) {
    const before = channel.arrival;
    await navigating(actor, { url });
    if (!wasOvertaken(url, before, channel.arrival)) return;
    if (tries === 2)
      throw new BrowserError(
        `${actor.name} could not open ${url}: the page before it went to ${channel.arrival?.url} instead`,
      );
  }
}

/** Goes to a page, and waits for it to load. */
export const Open = {
  /** Opens the page in the current window. */
  browserOn(address: Address): Interaction {
    const url = urlOf('Open.browserOn()', address);
    return Interaction.where(`#actor opens ${formatValue(url)}`, async (actor) =>
      visit(actor, await absolute(actor, url)),
    );
  },

  /** Opens the page in a new tab, and switches to it. */
  newTabOn(address: Address): Interaction {
    const url = urlOf('Open.newTabOn()', address);
    return Interaction.where(`#actor opens ${formatValue(url)} in a new tab`, async (actor) => {
      const whole = await absolute(actor, url);
      await command(actor, async ({ windows }, session) => enterWindow(session, await windows.openTab()));
      await visit(actor, whole);
    });
  },
};

/** The browser's own buttons. */
export const Navigate = {
  back: (): Interaction => Interaction.where('#actor goes back', (actor) => navigating(actor, 'back')),
  forward: (): Interaction => Interaction.where('#actor goes forward', (actor) => navigating(actor, 'forward')),
  reload: (): Interaction => Interaction.where('#actor reloads the page', (actor) => navigating(actor, 'reload')),
};
