import { refuse, requireFunction } from '../screenplay/messages/arguments.js';
import { UsageError } from '../screenplay/messages/errors.js';
import { TIMED_OUT, withinTime } from '../screenplay/timing/abortable.js';
import { cleanUp } from '../screenplay/timing/clean-up.js';
import type { BrowseOptions, BrowseTheWeb } from './browse-the-web.js';
import type { Connection } from './launch/connection.js';

const RESET_MS = 15_000;

/**
 * Keeps browsers for a whole run. An actor borrows one with `BrowseTheWeb.from(pool)`, and finds it
 * without the cookies, storage, dialogs and windows of the last. Another browser starts only when
 * all are in use, so a suite with one actor at a time has one browser.
 */
export class BrowserPool implements AsyncDisposable {
  /** @internal */
  readonly options: BrowseOptions;

  readonly #make: () => BrowseTheWeb;
  readonly #all = new Set<BrowseTheWeb>();
  readonly #idle: BrowseTheWeb[] = [];
  #closed = false;

  /** For example `new BrowserPool(() => BrowseTheWeb.withChrome({ baseUrl }))`. */
  constructor(make: () => BrowseTheWeb) {
    const example = 'new BrowserPool(() => BrowseTheWeb.withChrome())';
    requireFunction('new BrowserPool()', make, example);
    this.#make = make;
    // An ability starts its browser on first use, so this one costs nothing yet.
    const first = this.#add();
    if (typeof (first as Partial<BrowseTheWeb> | undefined)?.session !== 'function')
      refuse('new BrowserPool()', 'its function to return BrowseTheWeb', first, example);
    this.options = { baseUrl: first.baseUrl, timeout: first.timeout };
    this.#idle.push(first);
  }

  /** @internal */
  async lend(): Promise<Connection> {
    if (this.#closed) throw new UsageError('This browser pool has been closed.');
    const owner = this.#idle.pop() ?? this.#add();
    const session = await owner.session();
    const close = async (): Promise<void> => {
      // A browser that has crashed or hangs costs only the scenario that it failed.
      const isClean =
        !session.hasLoggedIn && (await withinTime(session.reset(), RESET_MS).catch(() => TIMED_OUT)) !== TIMED_OUT;
      if (isClean) return void this.#idle.push(owner);
      this.#all.delete(owner);
      await owner.dismiss().catch(() => {});
    };
    return { browser: session.browser, session, close };
  }

  /** Closes every browser. */
  close(): Promise<void> {
    this.#closed = true;
    return cleanUp([...this.#all].map((owner) => () => owner.dismiss()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #add(): BrowseTheWeb {
    const owner = this.#make();
    this.#all.add(owner);
    return owner;
  }
}
