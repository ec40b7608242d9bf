import { inflateRawSync } from 'node:zlib';
import type { Callback } from '../../plan/matcher.js';
import type { Call } from '../../plan/protocol.js';
import type { Query } from '../../plan/query.js';
import { DEFLATED, unpack, type Packed } from '../../plan/wire.js';
import { ENGINE, ENGINE_KEY } from './engine.generated.js';
import { HINTS } from './hints.generated.js';
import { literalOf } from './literal.js';

/** What a script gives when the document has no engine yet. Any other number is a ticket for a later answer. */
export const NO_ENGINE = 0;

/** Gives the address and the referrer of a web page that has loaded. An element with such a name may stand in for either. */
export const TELL_IF_LOADED =
  "var{readyState:s,URL:u,referrer:r}=document;done(s==='complete'&&/^http/.test(u)&&typeof r==='string'?u+' '+r:0)";

/** A call as source text, and the callbacks that stayed behind. */
export interface EncodedCall {
  source: string;
  callbacks: Map<number, Callback>;
}

/**
 * The call goes in the script as a literal, since drivers refuse arguments that are nested deep.
 * Users' strings are only ever values in it.
 */
export function encodeCall(call: Call): EncodedCall {
  const callbacks = new Map<number, Callback>();
  const readers: string[] = [];
  const literal = literalOf(call, (node: Partial<Callback & Query>) => {
    if (node.kind === 'callback') {
      callbacks.set((node as Callback).id, node as Callback);
      return { kind: node.kind, id: node.id };
    }
    if (!node.reader) return node;
    const code = `[${JSON.stringify(node.reader.name)},(${node.reader.source}\n)]`;
    if (!readers.includes(code)) readers.push(code);
    return { fact: node.fact, argument: String(readers.indexOf(code)) };
  });
  // Only a step that has failed needs this code, so it is no part of the engine.
  const whole =
    call.name === 'hints' ? `{...${literal},search:function(){${HINTS};return hints.findHints}()}` : literal;
  return { source: `${whole},[${readers.join(',')}]`, callbacks };
}

export interface ScriptOptions {
  install: boolean;
  /** Watches that could not be stopped when they should have been. */
  leftovers: string[];
}

/** The body of a function of `element` and `done`. The engine lives on the document, under a key that is not enumerable. */
export function scriptFor({ source }: EncodedCall, { install, leftovers }: ScriptOptions): string {
  const engine = `document.${ENGINE_KEY}`;
  const ifMissing = install
    ? `Object.defineProperty(document,"${ENGINE_KEY}",{value:function(){${ENGINE};return engine}()})`
    : `return done(${NO_ENGINE})`;
  return [
    `if(!${engine})${ifMissing}`,
    ...leftovers.map((id) => `${engine}.handle(${JSON.stringify({ name: 'stop', id })},[],null,function(){})`),
    `${engine}.handle(${source},element,done)`,
  ].join(';');
}

export function decodeReply(reply: string): unknown {
  return unpack(JSON.parse(inflated(reply)) as Packed);
}

export function inflated(reply: string): string {
  const pieces = (): Buffer[] =>
    reply
      .slice(DEFLATED.length)
      .split(',')
      .map((piece) => Buffer.from(piece, 'base64'));
  return reply.startsWith(DEFLATED) ? inflateRawSync(Buffer.concat(pieces())).toString() : reply;
}
