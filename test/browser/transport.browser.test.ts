import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect } from 'expect';
import { unzipSync } from 'fflate';
import { BROWSER, PRODUCT, rawBrowser, run, server, show, unlessWebKit } from '../support/browser.js';
import { onBidi } from '../support/network.js';
import { folderWith, node } from '../support/processes.js';
import { startProxy } from '../support/proxy.js';

/** WebdriverIO reads the proxy's variables as it loads, so each case is a program of its own. Answers with what it prints. */
async function outputOf(program, env) {
  const unset = { HTTP_PROXY: '', HTTPS_PROXY: '', NO_PROXY: '', no_proxy: '' };
  const imports = `import { Actor, BrowseTheWeb, Enter, Open, Read, Target, Upload } from 'stagecue';`;
  const { code, stdout, output } = await node(['--input-type=module', '-e', imports + program], {
    env: { ...unset, ...env },
  }).ended;
  if (code !== 0) throw new Error(output);
  return stdout.trim();
}

describe('a driver that Stagecue started', () => {
  onBidi('has a socket that compresses nothing', async () => {
    expect((await rawBrowser())._bidiHandler.socket.extensions).toBe('');
  });

  for (const [variable, NO_PROXY] of [
    ['HTTPS_PROXY', 'localhost'],
    ['HTTP_PROXY', ''],
  ]) {
    unlessWebKit('Stagecue does not start it')(
      `is not reached through ${variable}, with NO_PROXY="${NO_PROXY}"`,
      async () => {
        using proxy = await startProxy();
        const output = await outputOf(
          `const joe = Actor.named('Joe').whoCan(BrowseTheWeb.${PRODUCT === 'firefox' ? 'withFirefox' : 'withChrome'}({ protocol: '${BROWSER}', download: false }));
        const field = Target.css('input');
        await joe.attemptsTo(Open.browserOn('${server.origin}${server.page('<input>')}'), Enter.theSecret('typed').into(field));
        const browser = await BrowseTheWeb.as(joe).browser();
        const { HTTP_PROXY, HTTPS_PROXY, NO_PROXY } = process.env;
        console.log(await joe.asks(Read.from(field).value()), await browser.$('input').getValue(), browser.isBidi, HTTP_PROXY + HTTPS_PROXY, NO_PROXY);
        await joe.dismiss();`,
          { [variable]: proxy.url, NO_PROXY },
        );
        expect(output).toBe(`typed typed ${BROWSER === 'bidi'} ${proxy.url} ${NO_PROXY}`.trim());
        expect(proxy.asked.filter((host) => /^(127\.|localhost|\[::1\])/.test(host))).toEqual([]);
      },
    );
  }
});

/** Puts the shared session behind /wd/hub, and takes uploads into a folder as a Selenium node does. */
async function startHub(folder) {
  const { hostname, port } = (await rawBrowser()).options;
  const uploads = [];
  const hub = createServer(async (incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const path = new URL(url, 'http://hub').pathname.replace('/wd/hub', '');
    if (!path.endsWith('/se/file')) {
      const options = { host: hostname, port, method, path, headers: { ...headers, host: `${hostname}:${port}` } };
      return incoming.pipe(
        request(options, (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers))),
      );
    }
    uploads.push([method, url, headers['x-team'], headers['x-signed']]);
    const [[name, content]] = Object.entries(unzipSync(Buffer.from((await json(incoming)).file, 'base64')));
    const answer = (status, value) =>
      outgoing.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ value }));
    if (name === 'refused.txt') return answer(500, { error: 'unknown error', message: 'The disk is full' });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, name), `${Buffer.from(content)}, by way of the hub`);
    return answer(200, join(folder, name));
  });
  await once(hub.listen(0, '127.0.0.1'), 'listening');
  return { port: hub.address().port, uploads, [Symbol.dispose]: () => hub.close().closeAllConnections() };
}

describe('Upload to a grid', () => {
  it("goes by the session's proxy, path, headers and transformRequest, and names a refusal", async () => {
    await show('<input type="file" id="f">');
    using files = folderWith({ 'naïve #1.txt': 'content', 'refused.txt': '' });
    using hub = await startHub(files.file('node'));
    // The session names the test's web server, which is no hub. Only the proxy leads from there to one.
    const { host, port } = new URL(server.origin);
    using proxy = await startProxy({ [host]: hub.port });
    const { sessionId, capabilities } = await rawBrowser();
    const session = {
      sessionId,
      capabilities: { ...capabilities, webSocketUrl: undefined, 'se:cdpVersion': '1' },
      hostname: '127.0.0.1',
      port: Number(port),
      path: '/wd/hub',
      headers: { 'x-team': 'blue' },
      queryParams: { token: 't' },
      logLevel: 'silent',
    };
    const output = await outputOf(
      `import { attach } from 'webdriverio';
      const transformRequest = (request) => (request.headers.set('x-signed', 'yes'), request);
      const session = { ...${JSON.stringify(session)}, transformRequest };
      const joe = Actor.named('Joe').whoCan(BrowseTheWeb.using(await attach({ ...session, options: session }), { timeout: 20000 }));
      const upload = (path) => joe.attemptsTo(Upload.theFiles(path).to(Target.css('input')));
      await upload(${JSON.stringify(files.file('refused.txt'))}).catch((error) => console.log(String(error)));
      await upload(${JSON.stringify(files.file('naïve #1.txt'))});
      await joe.dismiss();`,
      { HTTP_PROXY: proxy.url },
    );
    expect(output).toBe('BrowserError: 127.0.0.1 did not take the file refused.txt: The disk is full');
    expect(hub.uploads).toEqual(Array(2).fill(['POST', `/wd/hub/session/${sessionId}/se/file?token=t`, 'blue', 'yes']));
    expect(await run('return [f.files[0].name, await f.files[0].text()]')).toEqual([
      'naïve #1.txt',
      'content, by way of the hub',
    ]);
  });
});
