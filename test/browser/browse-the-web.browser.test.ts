import { expect } from 'expect';
import * as stagecue from '../../src/index.js';
import { $, BROWSER, joe, newBrowser, rawBrowser, rejection, server, show, unlessWebKit } from '../support/browser.js';

const {
  AcceptAlert,
  Actor,
  BrowserPool,
  BrowseTheWeb,
  Click,
  Cookies,
  Open,
  Read,
  RunScript,
  Screenplay,
  Service,
  WaitUntil,
} = stagecue;

const oneAtATime = unlessWebKit('its driver holds one session at a time');

describe('BrowseTheWeb', () => {
  it('borrows a browser and leaves it open, and is found as a subclass', async () => {
    class BrowseTheShop extends BrowseTheWeb {}
    await show('<title>Shop</title>');
    const ann = Actor.named('Ann').whoCan(BrowseTheShop.using(await rawBrowser()));
    expect(BrowseTheWeb.as(ann)).toBeInstanceOf(BrowseTheShop);
    expect(await ann.asks(Read.fromPage().title())).toBe('Shop');
    await ann.dismiss();
    expect(await joe.asks(Read.fromPage().title())).toBe('Shop');
  });

  oneAtATime('owns a session on any endpoint', async () => {
    const { options, requestedCapabilities } = await rawBrowser();
    const chrome = requestedCapabilities['goog:chromeOptions'];
    const capabilities = {
      browserName: 'chrome',
      'wdio:enforceWebDriverClassic': BROWSER === 'classic',
      // The default of a session that someone else has started.
      unhandledPromptBehavior: 'dismiss and notify',
      'goog:chromeOptions': { ...chrome, args: chrome.args.filter((flag) => !flag.startsWith('--user-data-dir')) },
    };
    const ann = Actor.named('Ann').whoCan(
      BrowseTheWeb.remote({ hostname: options.hostname, port: options.port, baseUrl: server.origin, capabilities }),
    );
    const browser = await BrowseTheWeb.as(ann).browser();
    await ann.attemptsTo(
      Open.browserOn(server.page(`<button onclick="this.textContent = confirm('?')">Go</button>`)),
      Click.on($('button')),
      AcceptAlert(),
    );
    expect(await ann.asks(Read.from($('button')).text())).toBe('true');
    await ann.dismiss();
    await expect(browser.getTitle()).rejects.toThrow(/session has been deleted/);
  });

  it('says so when nothing listens at the endpoint', async () => {
    const remote = BrowseTheWeb.remote({
      hostname: '127.0.0.1',
      port: Number(new URL(server.origin).port),
      connectionRetryCount: 0,
      capabilities: { browserName: 'chrome' },
    });
    await using ann = Actor.named('Ann').whoCan(remote);
    expect((await rejection(ann.attemptsTo(Open.browserOn('about:blank')))).message).toMatch(
      /^No session could be started: /,
    );
  });
});

describe('a BrowserPool', () => {
  const browsers = Service.perRun('browsers', () => new BrowserPool(() => newBrowser({ timeout: 20_000 })));
  const prepare = async (actor, services) => actor.whoCan(BrowseTheWeb.from(await services.get(browsers)));
  const sessionOf = stagecue.Question.about(
    'the session',
    async (actor) => (await BrowseTheWeb.as(actor).browser()).sessionId,
  );
  const passes = async (play, scenario) =>
    expect(await play.perform('a scenario', scenario)).toEqual({ outcome: 'passed' });

  oneAtATime('keeps one browser for the run, with nothing left of the last scenario', async () => {
    await using play = new Screenplay({ prepare });
    const page = server.page('<button onclick="alert(1)">Go</button>');
    const origins = [server.origin, server.otherOrigin];
    let first;
    await passes(play, async ({ cast }) => {
      const ann = cast.actor('Ann');
      first = await ann.asks(sessionOf);
      for (const origin of origins) {
        const store = `localStorage.a = sessionStorage.a = 1; return new Promise((done) => indexedDB.open('a').onsuccess = () => done())`;
        await ann.attemptsTo(
          Open.browserOn(origin + page),
          Cookies.set('a', '1', { httpOnly: true }),
          RunScript(store),
        );
      }
      await ann.attemptsTo(Open.newTabOn(page), Click.on($('button')));
    });
    await passes(play, async ({ cast }) => {
      const bob = cast.actor('Bob');
      expect(await bob.asks(sessionOf)).toBe(first);
      expect(await (await BrowseTheWeb.as(bob).browser()).getWindowHandles()).toHaveLength(1);
      expect(await bob.asks(Read.fromPage().url())).toBe('about:blank');
      for (const origin of origins) {
        await bob.attemptsTo(Open.browserOn(origin + page));
        expect(await bob.asks(Cookies.all())).toEqual([]);
        expect(
          await bob.asks(
            RunScript(
              'return indexedDB.databases().then((all) => [localStorage.length, sessionStorage.length, all.length])',
            ),
          ),
        ).toEqual([0, 0, 0]);
      }
    });
  });

  oneAtATime("passes on neither a cached page nor a URL's login", async () => {
    await using play = new Screenplay({ prepare });
    let visits = 0;
    const cached = server.route((_, response) =>
      response
        .writeHead(200, { 'cache-control': 'max-age=600', 'content-type': 'text/html' })
        .end(`<title>${++visits}</title>`),
    );
    const guarded = server.route(({ headers }, response) =>
      response
        .writeHead(headers.authorization ? 200 : 401, { 'www-authenticate': 'Basic', 'content-type': 'text/html' })
        .end('<title>in</title>'),
    );
    const sessions = [];
    for (const [url, title] of [
      [cached, '1'],
      [cached, '2'],
      [server.origin.replace('//', '//ada:open-sesame@') + guarded, 'in'],
      [cached, '3'],
    ]) {
      await passes(play, async ({ cast }) => {
        expect(Open.browserOn(url).description).not.toContain('open-sesame');
        await cast.actor('Ann').attemptsTo(Open.browserOn(url));
        expect(await cast.actor('Ann').asks(Read.fromPage().title())).toBe(title);
        sessions.push(await cast.actor('Ann').asks(sessionOf));
      });
    }
    expect(sessions.map((id) => sessions.indexOf(id))).toEqual([0, 0, 0, 3]);
  });

  oneAtATime('gives two actors two browsers, in which they act at once, and replaces one that dies', async () => {
    await using play = new Screenplay({ prepare });
    // Each page's request is answered only when the other's has come too.
    const waiting = [];
    const meet = server.route(
      (_, response) => waiting.push(response) === 2 && waiting.forEach((each) => each.end('met')),
    );
    const page = server.page(
      `<button onclick="fetch('${meet}', { method: 'POST' }).then(async (reply) => this.textContent = await reply.text())">Go</button>`,
    );
    await passes(play, async ({ cast }) => {
      const actors = [cast.actor('Ann'), cast.actor('Bob')];
      await Promise.all(
        actors.map((actor) =>
          actor.attemptsTo(Open.browserOn(page), Click.on($('button')), WaitUntil($('button').has().text('met'))),
        ),
      );
      for (const actor of actors)
        process.kill((await BrowseTheWeb.as(actor).browser()).capabilities['goog:processID'], 'SIGKILL');
    });
    await passes(play, ({ cast }) => cast.actor('Cy').attemptsTo(Open.browserOn(page)));
  });
});
