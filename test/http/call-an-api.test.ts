import { text } from 'node:stream/consumers';
import { expect } from 'expect';
import {
  Actor,
  ApiError,
  CallAnApi,
  Ensure,
  LastResponse,
  Question,
  Send,
  SetApiHeader,
  StagecueError,
} from '../../src/index.js';
import { rejection, server } from '../support/browser.js';
import { createServer } from 'node:http';

describe('CallAnApi', () => {
  const echo = createServer(async (request, response) => {
    if (request.url.endsWith('/stall')) return response.writeHead(200).write('…');
    if (request.url.endsWith('/broken'))
      return response.writeHead(200, { 'content-type': 'application/json' }).end('<html>');
    if (request.url.endsWith('/drop')) return request.socket.destroy();
    const { method, url, headers } = request;
    response
      .writeHead(418, { 'content-type': 'application/problem+json', 'X-Trace': 'abc' })
      .end(JSON.stringify({ method, url, headers, body: await text(request) }));
  });
  let base;
  before(async () => {
    await new Promise((resolve) => echo.listen(0, '127.0.0.1', resolve));
    base = `http://127.0.0.1:${echo.address().port}/api`;
  });
  after(() => echo.close().closeAllConnections());

  const caller = (options = {}) => Actor.named('Joe').whoCan(CallAnApi.at(base, options));
  const sent = async (joe, ...steps) => joe.attemptsTo(...steps).then(() => joe.asks(LastResponse.body()));

  it('encodes path and query parameters under the base URL', async () => {
    const id = Question.about('the id', () => 'a/b?c é');
    const { url } = await sent(
      caller(),
      Send.get('/items/{id}?x=1', { params: { id }, query: { q: 'a&b=c', tag: [1, 2], none: undefined } }),
    );
    expect(url).toBe('/api/items/a%2Fb%3Fc%20%C3%A9?x=1&q=a%26b%3Dc&tag=1&tag=2');
    await expect(caller().attemptsTo(Send.get('/items/{id}', { params: { id: '..' } }))).rejects.toThrow(
      'needs a value for {id} in params, and ".." cannot be one.',
    );
    await expect(caller().attemptsTo(Send.get('/items', { params: { id: 1 } }))).rejects.toThrow(
      'The path "/items" has no place for {id}.',
    );
  });

  it('sends JSON with shared and own headers, and answers questions about any status', async () => {
    const joe = caller({ headers: { 'X-A': 'shared', 'X-B': 'shared' } });
    const request = await sent(
      joe,
      SetApiHeader('X-C', 'later'),
      Send.post('items', { headers: { 'x-b': 'own' }, json: { n: Question.about('one', () => 1) } }),
    );
    expect(request).toMatchObject({
      method: 'POST',
      body: '{"n":1}',
      headers: { 'x-a': 'shared', 'x-b': 'own', 'x-c': 'later', 'content-type': 'application/json' },
    });
    await joe.attemptsTo(
      Ensure.that(LastResponse.status(), 418),
      Ensure.that(LastResponse.header('X-TRACE'), 'abc'),
      Ensure.that(LastResponse.headers(), { 'x-trace': 'abc' }),
    );
  });

  it('keeps shared headers from another origin', async () => {
    const other = server.route((request, response) => response.end(request.headers['x-a'] ?? 'none'));
    expect(await sent(caller({ headers: { 'x-a': 'shared' } }), Send.get(server.origin + other))).toBe('none');
  });

  it('follows redirects, and leaves shared headers and credentials behind at the origin', async () => {
    const landing = server.route((request, response) =>
      response.end(
        JSON.stringify([
          request.method,
          request.headers['x-a'],
          request.headers['x-api-key'],
          request.headers['x-own'],
        ]),
      ),
    );
    const redirect = (status, location) =>
      server.route((_, response) => response.writeHead(status, { location }).end());
    const joe = Actor.named('Joe').whoCan(CallAnApi.at(server.origin, { headers: { 'x-a': 'shared' } }));
    const after = async (status, origin) =>
      JSON.parse(
        await sent(
          joe,
          Send.post(redirect(status, origin + landing), {
            json: 1,
            headers: { 'x-api-key': 'key-0000', 'x-own': 'own' },
          }),
        ),
      );
    expect(await after(307, server.origin)).toEqual(['POST', 'shared', 'key-0000', 'own']);
    expect(await after(302, server.otherOrigin)).toEqual(['GET', null, null, 'own']);
    await expect(joe.attemptsTo(Send.get(redirect(302, '')))).rejects.toThrow('it was redirected more than 20 times');
  });

  it('keeps a content type of its own for JSON, and refuses headers that it would drop', async () => {
    const type = { 'Content-Type': 'application/vnd.api+json' };
    for (const [shared, own] of [
      [type, {}],
      [{}, type],
    ]) {
      const { headers } = await sent(caller({ headers: shared }), Send.post('/', { json: 1, headers: own }));
      expect(headers['content-type']).toBe('application/vnd.api+json');
    }
    expect(() => caller({ headers: new Headers(type) })).toThrow('The option headers needs a plain object');
  });

  it('takes no short value in a response for a secret', async () => {
    const path = server.route((_, response) =>
      response.writeHead(200, { 'x-authenticated': 'true', 'x-token': 'fresh-token' }).end(),
    );
    await caller().attemptsTo(Send.get(server.origin + path));
    expect(new StagecueError('true fresh-token').message).toBe('true [CENSORED]');
  });

  it('times out, is aborted, and says what failed', async () => {
    const joe = caller({ timeout: 50 });
    expect(await rejection(joe.attemptsTo(Send.get('/stall')))).toEqual(
      new ApiError(`GET ${base}/stall got no whole response within 50 ms`),
    );
    const reason = new Error('enough');
    expect(
      await rejection(joe.attemptsTo(Send.get('/stall', { timeout: 600_000, signal: AbortSignal.abort(reason) }))),
    ).toBe(reason);
    await expect(sent(caller(), Send.get('/broken'))).rejects.toThrow(
      `The response to GET ${base}/broken claims to be JSON, but is "<html>"`,
    );

    const ann = caller();
    await expect(ann.attemptsTo(Send.get('/fine'), Send.delete('/drop'))).rejects.toThrow(
      `DELETE ${base}/drop failed: other side closed`,
    );
    await expect(ann.asks(LastResponse.status())).rejects.toThrow('Joe has had no response yet.');
  });

  it('takes credentials in headers for secrets', () => {
    caller({
      headers: {
        Authorization: 'Bearer tok-1234',
        'X-Api-Key': 'key-5678',
        Cookie: 'theme=dark; sid=cookie-9012',
        Accept: 'text/plain',
        api_key: 'under-1357',
        'X-Password': 'horse-2468 ab',
      },
    });
    Send.get('/', { headers: { authorization: `Basic ${btoa('ada:pass-3456')}` } });
    expect(
      new StagecueError('tok-1234 key-5678 cookie-9012 pass-3456 under-1357 horse-2468 ab dark text/plain').message,
    ).toBe('[CENSORED] [CENSORED] [CENSORED] [CENSORED] [CENSORED] [CENSORED] dark text/plain');
  });
});
