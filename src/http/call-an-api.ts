import { Ability } from '../screenplay/actors/ability.js';
import type { Evidence } from '../screenplay/events/evidence.js';
import { refuse, requireDuration, requireOptions } from '../screenplay/messages/arguments.js';
import { messageOf, StagecueError, UsageError } from '../screenplay/messages/errors.js';
import { formatDuration, formatValue, isPlainObject, shorten } from '../screenplay/messages/format-value.js';
import { withAnySignal } from '../screenplay/timing/abortable.js';
import { keepCredentialsSecret, keepPasswordSecret } from './credentials.js';
import { followRedirects } from './follow-redirects.js';

/** A request got no response in time, or none at all, or a body that is not what it claims to be. An error status is no such case. */
export class ApiError extends StagecueError {}

/** The options of `CallAnApi.at`. */
export interface ApiOptions {
  /** Sent with every request to the base URL's origin. Credentials in them are secrets. */
  headers?: Record<string, string>;
  /** How long a request may take, its body included, in ms. The default is 10,000. */
  timeout?: number;
}

export interface ApiRequest {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: string | undefined;
  /** The body's content type, unless a header names one. */
  type: string | undefined;
  timeout: number | undefined;
  signals: AbortSignal[];
}

export interface ApiResponse {
  /** Such as `GET http://host/todos`. */
  request: string;
  status: number;
  headers: Record<string, string>;
  text: string;
}

/** The ability to send HTTP requests. It remembers the last response, so give each actor one of their own. */
export class CallAnApi extends Ability {
  /** For example `CallAnApi.at('http://localhost:3000/api', { headers: { authorization } })`. */
  static at(baseUrl: string, options: ApiOptions = {}): CallAnApi {
    const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
    if (url) keepPasswordSecret(baseUrl);
    if (!url?.protocol.startsWith('http') || url.username) {
      refuse(
        'CallAnApi.at()',
        'an http or https URL, with any credentials in a header',
        baseUrl,
        "CallAnApi.at('http://localhost:3000/api')",
      );
    }
    requireOptions('CallAnApi.at()', options, ['headers', 'timeout']);
    const ability = new CallAnApi(baseUrl, requireDuration('The option timeout', options.timeout ?? 10_000));
    for (const [name, value] of Object.entries(requireHeaders(options.headers ?? {}))) ability.setHeader(name, value);
    return ability;
  }

  readonly #headers = new Headers();
  #last: ApiResponse | undefined;

  private constructor(
    readonly baseUrl: string,
    readonly timeout: number,
  ) {
    super();
  }

  /** @internal */
  get lastResponse(): ApiResponse | undefined {
    return this.#last;
  }

  /** @internal */
  setHeader(name: string, value: string): void {
    setHeader(this.#headers, name, value);
  }

  /** @internal */
  async send({ method, url, headers: own, body, type, timeout = this.timeout, signals }: ApiRequest): Promise<void> {
    const headers = new Headers(url.origin === new URL(this.baseUrl).origin ? this.#headers : undefined);
    for (const [name, value] of Object.entries(own)) setHeader(headers, name, value);
    if (type && !headers.has('content-type')) headers.set('content-type', type);
    const request = `${method} ${url.href}`;
    const timer = AbortSignal.timeout(Math.ceil(timeout));
    // After a request that fails, the response before it must not pass for its answer.
    this.#last = undefined;

    try {
      this.#last = await withAnySignal([...signals, timer], async (signal) => {
        const response = await followRedirects({ method, url, headers, body }, [...this.#headers.keys()], signal);
        for (const [name, value] of response.headers) keepCredentialsSecret(name, value, 'response');
        const entries = [...response.headers.keys()].map((name): [string, string] => [
          name,
          response.headers.get(name) ?? '',
        ]);
        return { request, status: response.status, headers: Object.fromEntries(entries), text: await response.text() };
      });
    } catch (error) {
      for (const signal of signals) signal.throwIfAborted();
      const cause = (error as Error).cause ?? error;
      const why = messageOf(cause) || String((cause as { code?: string }).code);
      throw new ApiError(
        timer.aborted
          ? `${request} got no whole response within ${formatDuration(timeout)}`
          : `${request} failed: ${why}`,
      );
    }
  }

  override collectEvidence(): Evidence[] {
    if (!this.#last) return [];
    const { request, status, text } = this.#last;
    return [{ kind: 'text', name: 'Last response', text: `${request} → ${status}\n${shorten(text, 2000)}`.trim() }];
  }
}

export function requireHeaders<T extends object>(headers: T): T {
  const isPlain: boolean = isPlainObject(headers);
  return isPlain ? headers : refuse('The option headers', 'a plain object', headers, "{ accept: 'text/csv' }");
}

function setHeader(headers: Headers, name: string, value: unknown): void {
  if (typeof value !== 'string') refuse(`The header ${formatValue(name)}`, 'a string', value);
  keepCredentialsSecret(name, value);
  try {
    headers.set(name, value);
  } catch {
    throw new UsageError(`The header ${formatValue(name)} has a name or value that HTTP does not allow.`);
  }
}
