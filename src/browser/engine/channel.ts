import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { match } from 'ts-pattern';
import type { PageVerdict } from '../../plan/pending.js';
import type { Arrival, Call, Calls, Refusal, Reply } from '../../plan/protocol.js';
import { settle } from '../../plan/settle.js';
import type { Verdict } from '../../plan/verdict.js';
import { fromPage } from '../../predicates/explanation.js';
import { UsageError, type StagecueError } from '../../screenplay/messages/errors.js';
import { keepSecret } from '../../screenplay/messages/secrets.js';
import { BrowserError, Interrupted, InvalidSelectorError, UnsuitableElementError } from '../errors.js';
import { driverWords, wasCutShort } from '../port/driver-failure.js';
import {
  ELEMENT_KEY,
  type ElementReference,
  type FramePath,
  type Port,
  type Script,
  type ScriptResult,
} from '../port/port.js';
import { decodeReply, encodeCall, NO_ENGINE, scriptFor, TELL_IF_LOADED, type EncodedCall } from './script.js';

const COLLECT_MS = 10;
const MOST_LEFTOVERS = 16;

export interface Received<Answer> {
  answer: Answer;
  document: string;
  arrival: Arrival | undefined;
  handle: ElementReference | undefined;
  /** Decides what the page left to the call's callbacks. */
  settle: (verdict: PageVerdict) => Verdict;
}

type Manner = Omit<Script, 'body'>;

/** The way to the engine in a document. It installs the engine where there is none. */
export class Channel {
  /** Spares a round trip after a navigation, by sending the engine with the first call. */
  expectNewDocument = true;

  /** That of the top document that answered last. */
  arrival: Arrival | undefined;

  private leftovers: { id: string; frame: string | undefined }[] = [];

  private readonly freeIds: string[] = [];

  constructor(private readonly port: Port) {}

  /** An id for a watch. Ids are used again, since a browser need not compile a script that it has seen before. */
  takeId(): string {
    return this.freeIds.pop() ?? randomBytes(6).toString('base64url');
  }

  /** Only for an id under which the page is known to keep nothing. */
  giveBack(id: string): void {
    this.freeIds.push(id);
  }

  /** Has the next call to its document stop a watch or a guard. */
  stopLater(frames: FramePath, id: string): void {
    this.leftovers = [...this.leftovers, { id, frame: innermost(frames) }].slice(-MOST_LEFTOVERS);
  }

  async send<Name extends keyof Calls>(
    frames: FramePath,
    name: Name,
    request: Calls[Name]['request'],
    manner: Manner = {},
  ): Promise<Received<Calls[Name]['answer']>> {
    const call = encodeCall({ name, ...request } as Call);
    let result = await this.run(frames, call, this.expectNewDocument, manner);
    if (result === NO_ENGINE) result = await this.run(frames, call, true, manner);
    while (typeof result === 'number' && result !== NO_ENGINE) {
      await sleep(COLLECT_MS);
      result = await this.run(frames, encodeCall({ name: 'collect', ticket: result }), false, {});
    }
    if (result === null || typeof result === 'number') throw new Interrupted('a script did not finish');
    this.expectNewDocument = false;

    const { json, handle } = typeof result === 'string' ? { json: result, handle: undefined } : result;
    const received = receive<Calls[Name]['answer']>(json, call, handle);
    this.arrival = received.arrival ?? this.arrival;
    return received;
  }

  /** Whether the top document is known to have loaded. It is asked without the engine, which no step may need there. */
  async hasLoaded(): Promise<boolean> {
    const result = await this.port.scripts.evaluate([], { body: TELL_IF_LOADED }).catch((error: unknown) => {
      if (!wasCutShort(error)) throw error;
    });
    if (typeof result !== 'string') return false;
    const [url = '', referrer = ''] = result.split(' ');
    this.arrival = { url, referrer };
    return true;
  }

  private async run(frames: FramePath, call: EncodedCall, install: boolean, manner: Manner): Promise<ScriptResult> {
    const due = this.leftovers.filter(({ frame }) => frame === innermost(frames));
    const body = scriptFor(call, { install, leftovers: due.map(({ id }) => id) });
    try {
      const result = await this.port.scripts.evaluate(frames, { ...manner, body });
      if (result === null) return null;
      this.leftovers = this.leftovers.filter((leftover) => !due.includes(leftover));
      return result;
    } catch (error) {
      if (!wasCutShort(error)) throw error;
      this.expectNewDocument = true;
      throw error instanceof Interrupted ? error : new Interrupted(driverWords(error));
    }
  }
}

/** Makes sense of the engine's reply to a call. */
export function receive<Answer>(json: string, call: EncodedCall, handle?: ElementReference): Received<Answer> {
  const reply = decodeReply(json) as Reply<Answer>;
  reply.secrets.forEach(keepSecret);
  if ('refusal' in reply) throw errorFor(reply.refusal);
  return {
    answer: reply.answer,
    document: reply.document,
    arrival: reply.arrival,
    handle,
    settle: (verdict) => settle(verdict, call.callbacks),
  };
}

function innermost(frames: FramePath): string | undefined {
  return frames.at(-1)?.[ELEMENT_KEY];
}

function errorFor({ kind, message }: Refusal): StagecueError {
  const text = fromPage(message);
  return match(kind)
    .with('invalid-selector', () => new InvalidSelectorError(text))
    .with('unsuitable', () => new UnsuitableElementError(text))
    .with('too-many', 'reader-threw', () => new UsageError(text))
    .with('crash', () => new BrowserError(`Stagecue's engine failed in the page: ${text}`))
    .exhaustive();
}
