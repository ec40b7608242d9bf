import { isCredentialHeader } from './credentials.js';

const MOST_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Hop {
  method: string;
  url: URL;
  headers: Headers;
  body: string | undefined;
}

/**
 * Follows redirects as `fetch` does, which would however pass on an API key to whatever origin it is sent to.
 * `shared` names the headers that stay behind too, beside the credentials.
 */
export async function followRedirects(first: Hop, shared: string[], signal: AbortSignal): Promise<Response> {
  let hop = first;
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const { url, ...request } = hop;
    const response = await fetch(url, { ...request, signal, redirect: 'manual' });
    const location = response.headers.get('location');
    if (location === null || !REDIRECTS.includes(response.status)) return response;
    await response.body?.cancel();
    hop = nextHop(hop, new URL(location, url), response.status, shared);
  }
  throw new Error(`it was redirected more than ${MOST_REDIRECTS} times`);
}

function nextHop({ method, url: from, headers, body }: Hop, url: URL, status: number, shared: string[]): Hop {
  if (!/^https?:$/.test(url.protocol)) throw new Error(`it was redirected to a ${url.protocol} URL`);
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
  const staysBehind = (name: string): boolean =>
    (becomesGet && name.startsWith('content-')) ||
    (url.origin !== from.origin && (shared.includes(name) || isCredentialHeader(name)));
  return {
    method: becomesGet ? 'GET' : method,
    url,
    headers: new Headers([...headers].filter(([name]) => !staysBehind(name))),
    body: becomesGet ? undefined : body,
  };
}
