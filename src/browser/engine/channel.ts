import { match } from 'ts-pattern';
import type { Browser } from 'webdriverio';
import type { Finding } from '../../plan/finding.js';
import type { Call, Calls, Refusal, Reply } from '../../plan/protocol.js';
import { settle } from '../../plan/settle.js';
import type { Verdict } from '../../plan/verdict.js';
import { fromPage } from '../../predicates/explanation.js';
import { UsageError, type StagecueError } from '../../screenplay/messages/errors.js';
import { keepSecret } from '../../screenplay/messages/secrets.js';
import { BidiTransport } from '../port/bidi-transport.js';
import { classify, driverWords } from '../port/driver-failure.js';
import type { ElementReference } from '../port/driver.js';
import { BrowserError, InvalidSelectorError, UnsuitableElementError } from '../errors.js';
import { decodeReply, encodeCall, NO_ENGINE, scriptFor } from './script.js';
import { ClassicTransport, type ScriptResult, type Transport } from '../port/transport.js';

/** A navigation, a dialog or a re-rendering cut a call short. It may or may not have run. */
export class Interrupted extends BrowserError {
  constructor(words: string) {
    super(`The page changed under a command: ${words}`);
  }

  override get name(): string {
    return 'BrowserError';
  }
}

export interface Received<Answer> {
  answer: Answer;
  document: string;
  handle: ElementReference | undefined;
  /** Decides what the page left to the call's callbacks. */
  settle: (finding: Finding) => Verdict;
}

/** The way to the engine in the session's current document. It installs the engine where there is none. */
export class Channel {
  /** True during a visit to a frame, which only the classic session knows of. */
  visitingFrame = false;

  /** Spares a round trip after a navigation, by sending the engine with the first call. */
  expectNewDocument = true;

  readonly leftovers = new Set<string>();
  private readonly classic: Transport;
  private readonly bidi: BidiTransport | undefined;

  constructor(driver: Browser) {
    this.classic = new ClassicTransport(driver);
    this.bidi = driver.isBidi ? new BidiTransport(driver, this.classic) : undefined;
  }

  get windowClosings(): number {
    return this.bidi?.closings ?? 0;
  }

  release(): void {
    this.bidi?.release();
  }

  async send<Name extends keyof Calls>(
    name: Name,
    request: Calls[Name]['request'],
    element?: ElementReference,
  ): Promise<Received<Calls[Name]['answer']>> {
    const call = encodeCall({ name, ...request } as Call);
    const options = { inFrame: this.visitingFrame, leftovers: [...this.leftovers] };
    let result = await this.run(scriptFor(call, { ...options, install: this.expectNewDocument }), element);
    if (result === NO_ENGINE) result = await this.run(scriptFor(call, { ...options, install: true }), element);
    if (result === null || typeof result === 'number') throw new Interrupted('a script did not finish');
    this.expectNewDocument = false;
    for (const id of options.leftovers) this.leftovers.delete(id);

    const { json, handle } = typeof result === 'string' ? { json: result, handle: undefined } : result;
    const reply = decodeReply(json) as Reply<Calls[Name]['answer']>;
    reply.secrets.forEach(keepSecret);
    if ('refusal' in reply) throw errorFor(reply.refusal);
    return {
      answer: reply.answer,
      document: reply.document,
      handle,
      settle: (finding) => settle(finding, call.callbacks),
    };
  }

  private async run(script: string, element: ElementReference | undefined): Promise<ScriptResult> {
    try {
      return await ((!this.visitingFrame && this.bidi) || this.classic).run(script, element);
    } catch (error) {
      if (classify(error) !== 'interrupted') throw error;
      this.expectNewDocument = true;
      throw new Interrupted(driverWords(error));
    }
  }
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
