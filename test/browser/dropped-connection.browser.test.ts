import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { expect } from 'expect';
import { attach } from 'webdriverio';
import { Actor, BrowseTheWeb, Click, Read, WaitUntil } from '../../src/index.js';
import { $, BROWSER, logged, rawBrowser, showLogging, whenWatched } from '../support/browser.js';

/** An actor on a classic view of the session, behind a relay that drops one connection: before or after the driver has had the command. With `never`, it leaves that one unanswered. */
async function behindFaultyRelay(isDoomed, when) {
  const { options, sessionId, capabilities } = await rawBrowser();
  let drops = 0;
  let givenUp;
  const relay = createServer((incoming, outgoing) => {
    const drop = drops === 0 && isDoomed(incoming.url) && ++drops;
    if (drop && when === 'before') return incoming.socket.destroy();
    if (drop && when === 'never') return void (givenUp = once(incoming.resume().socket, 'close'));
    const { method, url: path } = incoming;
    // geckodriver answers only to its own address.
    const headers = { ...incoming.headers, host: `${options.hostname}:${options.port}` };
    const onward = request({ host: options.hostname, port: options.port, method, path, headers }, (answer) => {
      if (!drop) return answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      // An answer that is left unread would hold its socket, and the process, open.
      answer.resume();
      incoming.socket.destroy();
    });
    incoming.pipe(onward);
  });
  await new Promise((resolve) => relay.listen(0, '127.0.0.1', resolve));
  const browser = await attach({
    sessionId,
    capabilities: { ...capabilities, webSocketUrl: undefined },
    hostname: '127.0.0.1',
    port: relay.address().port,
    logLevel: 'silent',
  });
  const actor = Actor.named('Ann').whoCan(BrowseTheWeb.using(browser, { timeout: 20_000 }));
  return {
    actor,
    drops: () => drops,
    givenUp: () => givenUp,
    async [Symbol.asyncDispose]() {
      await actor.dismiss();
      relay.close().closeAllConnections();
    },
  };
}

describe('one dropped connection', () => {
  for (const when of ['before', 'after']) {
    it(`${when} a script ran does not end a wait`, async () => {
      await showLogging(`<p id="p">idle</p>${whenWatched(`p.textContent = 'done'`)}`);
      await using relay = await behindFaultyRelay((path) => path.endsWith('/execute/async'), when);
      await relay.actor.attemptsTo(WaitUntil($('p').has().text('done')));
      expect(relay.drops()).toBe(1);
    });

    it(`${when} a click was made neither loses nor repeats it`, async () => {
      await showLogging(`<button onclick="log.push('click')">Go</button>`);
      await using relay = await behindFaultyRelay((path) => path.endsWith('/actions'), when);
      await relay.actor.attemptsTo(Click.on($('button')));
      expect([relay.drops(), await logged()]).toEqual([1, ['click']]);
    });
  }
});

if (BROWSER === 'webkit') {
  describe("a script that WebKit's driver never answers", () => {
    it('is given up, and sent again', async () => {
      await showLogging('<p>text</p>');
      await using relay = await behindFaultyRelay((path) => path.endsWith('/execute/async'), 'never');
      expect(await relay.actor.asks(Read.from($('p')).text())).toBe('text');
      expect(relay.drops()).toBe(1);
      await relay.givenUp();
    });
  });
}
