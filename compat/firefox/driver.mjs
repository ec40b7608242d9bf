#!/usr/bin/env node
// A stand-in for geckodriver, which Debian does not package. It is for the tests alone. Firefox itself
// implements WebDriver's commands, so a driver only starts it and hands each command on.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { commandFor } from './commands.mjs';
import { startFirefox } from './firefox.mjs';
import { ProtocolError } from './marionette.mjs';

const { values: flags } = parseArgs({ strict: false, options: { port: { type: 'string', default: '0' } } });

/** Like geckodriver, it holds one session. */
let session;

async function newSession({ capabilities: { alwaysMatch, firstMatch = [] } }) {
  if (session) throw new ProtocolError('session not created', 'Session is already started');
  const capabilities = { ...alwaysMatch, ...firstMatch[0] };
  const firefox = await startFirefox(capabilities);
  try {
    const started = await firefox.marionette.send('WebDriver:NewSession', capabilities);
    session = { ...firefox, id: started.sessionId };
    return started;
  } catch (error) {
    await firefox.quit();
    throw error;
  }
}

async function perform(method, [root, id, ...segments], body) {
  if (root === 'status') return { ready: !session, message: '' };
  if (root === 'session' && method === 'POST' && id === undefined) return newSession(body);
  if (!session || session.id !== id) throw new ProtocolError('invalid session id', `There is no session ${id}`);
  if (method === 'DELETE' && segments.length === 0) {
    await session.quit();
    return (session = null);
  }
  const result = await session.marionette.send(...commandFor(method, segments, body));
  return Object.hasOwn(result ?? {}, 'value') ? result.value : result;
}

function statusOf(code) {
  if (/^(no such|stale element|unknown command|invalid session)/.test(code)) return 404;
  return /^(invalid|element|insecure)/.test(code) ? 400 : 500;
}

let previous = Promise.resolve();

const server = createServer(async (request, response) => {
  const body = await text(request);
  const path = new URL(request.url, 'http://driver').pathname.split('/').slice(1).map(decodeURIComponent);
  // geckodriver performs one command at a time, too.
  previous = previous.then(async () => {
    let value;
    try {
      value = (await perform(request.method, path, JSON.parse(body || '{}'))) ?? null;
    } catch (error) {
      const code = error instanceof ProtocolError ? error.code : 'unknown error';
      response.statusCode = statusOf(code);
      value = { error: code, message: error.message, stacktrace: '' };
    }
    response.setHeader('content-type', 'application/json; charset=utf-8');
    response.end(JSON.stringify({ value }));
  });
});

if (flags.version) console.log('geckodriver 0.0.0 (a stand-in)');
else
  server.listen(Number(flags.port), '127.0.0.1', () => console.log(`Listening on 127.0.0.1:${server.address().port}`));
