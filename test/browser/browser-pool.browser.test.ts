import { expect } from 'expect';
import * as stagecue from '../../src/index.js';
import { $, BROWSER, PRODUCT, rejection, server } from '../support/browser.js';
import { browserOf, lessee, REUSES, withPool } from '../support/pool.js';
import { LOGGED_OUT, logIn, signOn, statusOf } from '../support/sign-on.js';

const { Actor, BrowserPool, BrowseTheWeb, Click, Cookies, Open, Read, RunScript, SwitchTo, WaitUntil } = stagecue;

const sessionOf = async (actor) => (await browserOf(actor)).sessionId;

describe('a BrowserPool', () => {
  withPool('gives each scenario the browser as the first found it', async () => {
    const page = server.page(`<input><a href="#" onclick="window.open('', '', 'width=300,height=300')">Pop</a>
      <button onclick="alert(1)">Go</button><script>onbeforeunload = (event) => event.preventDefault()</script>`);
    const STATE = `return indexedDB.databases().then((databases) => ({
      stored: [localStorage.length, sessionStorage.length, databases.length],
      focus: document.hasFocus(), visibility: document.visibilityState,
      size: [innerWidth, innerHeight], history: history.length }))`;
    async function stateOf(actor) {
      const browser = await browserOf(actor);
      const start = { windows: (await browser.getWindowHandles()).length, url: await browser.getUrl() };
      await actor.attemptsTo(Open.browserOn(page));
      return { ...start, ...(await actor.asks(RunScript(STATE))), cookies: await actor.asks(Cookies.all()) };
    }

    await using ann = lessee();
    const [session, first] = [await sessionOf(ann), await stateOf(ann)];
    expect(first).toMatchObject({ windows: 1, stored: [0, 0, 0], cookies: [], focus: true, visibility: 'visible' });
    await (await browserOf(ann)).setWindowSize(700, 600);
    await ann.attemptsTo(
      Cookies.set('a', '1', { httpOnly: true }),
      RunScript(`localStorage.a = sessionStorage.a = 1;
        return new Promise((done) => indexedDB.open('a').onsuccess = () => done())`),
      Click.on($('a')),
      SwitchTo.newWindow(),
      Open.newTabOn(page),
    );
    expect(await ann.asks(Cookies.named('a').value)).toBe('1');
    await ann.attemptsTo(Click.on($('button')));
    await ann.dismiss();

    await using bob = lessee({}, 'Bob');
    expect(await stateOf(bob)).toEqual(first);
    expect((await sessionOf(bob)) === session).toBe(REUSES);
  });

  withPool('hands on no cookie that answers a beacon from a closing page', async () => {
    const held = [];
    const beacon = server.route((_, response) => held.push(response));
    const echo = server.route(({ headers }, response) => {
      for (const each of held.splice(0)) each.writeHead(200, { 'set-cookie': 'who=Ann; Path=/' }).end();
      response.writeHead(200, { 'content-type': 'text/html' }).end(`<p>${headers.cookie ?? 'nobody'}`);
    });
    await using ann = lessee();
    await ann.attemptsTo(
      Open.browserOn(server.page(`<script>onpagehide = () => navigator.sendBeacon('${beacon}')</script>`)),
    );
    await ann.dismiss();

    await using bob = lessee({}, 'Bob');
    await bob.attemptsTo(Open.browserOn(echo), Open.browserOn(echo), Open.browserOn(echo));
    expect(await bob.asks(Read.from($('p')).text())).toBe('nobody');
  });

  withPool('hands on no login from a site that was reached by a link or a redirect, and no cached page', async () => {
    const app = signOn();
    let visits = 0;
    const cached = server.route((_, response) =>
      response
        .writeHead(200, { 'cache-control': 'max-age=600', 'content-type': 'text/html' })
        .end(`<title>${++visits}</title>`),
    );
    await using ann = lessee();
    await ann.attemptsTo(Open.browserOn(cached), logIn(app));
    await ann.dismiss();

    await using bob = lessee({}, 'Bob');
    expect(await statusOf(bob, app)).toEqual(LOGGED_OUT);
    await bob.attemptsTo(Open.browserOn(cached));
    expect(await bob.asks(Read.fromPage().title())).toBe('2');
  });

  const guarded = server.route(({ headers }, response) =>
    response
      .writeHead(headers.authorization ? 200 : 401, { 'www-authenticate': 'Basic', 'content-type': 'text/html' })
      .end(`<h1>${atob(headers.authorization?.slice('Basic '.length) ?? '')}</h1>`),
  );
  const withPassword = server.otherOrigin.replace('//', '//ada:open-sesame@') + guarded;
  for (const [way, steps] of Object.entries({
    opened: [Open.browserOn(withPassword)],
    'followed in a link': [Open.browserOn(server.page(`<a href="${withPassword}">In</a>`)), Click.on($('a'))],
  })) {
    withPool(`does not hand on the login in a URL that was ${way}`, async () => {
      await using ann = lessee();
      await ann.attemptsTo(...steps, WaitUntil($('h1').has().text(/^ada:/)));
      expect(steps[0].description).not.toContain('open-sesame');
      await ann.dismiss();

      // Without a login, the guarded page would ask for one. A browser that has one sends it to its neighbours too.
      const neighbour = server.route(({ headers }, response) =>
        response.writeHead(200, { 'content-type': 'text/html' }).end(`<title>${'authorization' in headers}</title>`),
      );
      await using bob = lessee({}, 'Bob');
      await bob.attemptsTo(Open.browserOn(server.otherOrigin + neighbour));
      expect(await bob.asks(Read.fromPage().title())).toBe('false');
    });
  }

  withPool("has the user's own WebdriverIO calls act in the lease", async () => {
    const page = server.origin + server.page('<title>Mine</title><input>');
    await using ann = lessee();
    const browser = await browserOf(ann);
    await browser.url(page);
    await browser.$('input').setValue('typed');
    expect(await ann.asks(Read.from($('input')).value())).toBe('typed');

    await ann.attemptsTo(Cookies.set('ours', '1'));
    await browser.setCookies([
      { name: 'theirs', value: '2' },
      { name: 'gone', value: '3' },
    ]);
    await browser.deleteCookies(['gone']);
    const names = (cookies) => cookies.map(({ name }) => name).sort();
    expect(names(await browser.getCookies())).toEqual(['ours', 'theirs']);
    expect(names(await ann.asks(Cookies.all()))).toEqual(['ours', 'theirs']);

    const { contextId } = await browser.newWindow(page);
    // On BiDi, version 10 opens the window and stays where it was.
    if (contextId) await browser.switchToWindow(contextId);
    await ann.attemptsTo(WaitUntil($('input').has().value('')));
    expect(await browser.execute(() => document.cookie.split('; ').sort())).toEqual(['ours=1', 'theirs=2']);
    await ann.dismiss();

    await using bob = lessee({}, 'Bob');
    await bob.attemptsTo(Open.browserOn(page));
    const next = await browserOf(bob);
    expect([await next.getCookies(), await next.execute(() => document.title)]).toEqual([[], 'Mine']);
  });

  withPool('gives two actors two browsers, in which they act at once, and replaces one that dies', async () => {
    // Each page's request is answered only when the other's has come too.
    const waiting = [];
    const meet = server.route(
      (_, response) => waiting.push(response) === 2 && waiting.forEach((each) => each.end('met')),
    );
    const page = server.page(
      `<button onclick="fetch('${meet}', { method: 'POST' }).then(async (reply) => this.textContent = await reply.text())">Go</button>`,
    );
    const actors = [lessee(), lessee({}, 'Bob')];
    await Promise.all(
      actors.map((actor) =>
        actor.attemptsTo(Open.browserOn(page), Click.on($('button')), WaitUntil($('button').has().text('met'))),
      ),
    );
    for (const actor of actors) {
      const { capabilities } = await browserOf(actor);
      process.kill(capabilities[PRODUCT === 'chrome' ? 'goog:processID' : 'moz:processID'], 'SIGKILL');
      await actor.dismiss();
    }
    await using cy = lessee({}, 'Cy');
    await cy.attemptsTo(Open.browserOn(page));
  });

  (BROWSER === 'classic' ? it : it.skip)('refuses to lend a borrowed browser that it could not clean', async () => {
    await using owner = lessee();
    const browser = await browserOf(owner);
    await using borrowing = new BrowserPool(() => BrowseTheWeb.using(browser));
    const [ann, bob] = ['Ann', 'Bob'].map((name) => Actor.named(name).whoCan(BrowseTheWeb.from(borrowing)));
    await ann.attemptsTo(Open.browserOn(withPassword));
    await ann.dismiss();
    expect((await rejection(bob.attemptsTo(Open.browserOn('about:blank')))).message).toMatch(
      /^The pool's function gave it a browser that an earlier actor has used, and that could not be made clean\./,
    );
  });
});
