import type { Finding } from './finding.js';
import type { MatcherPlan } from './matcher.js';
import type { Chain, Plan } from './plan.js';
import type { Point } from './query.js';

/** The most elements that one link of a chain may match. */
export const MOST_MATCHES = 250_000;

/** What Node can ask of the engine, and the answer to each. */
export interface Calls {
  /** Starts or continues a watch, and answers with what it has seen since the last call. */
  watch: { request: WatchRequest; answer: WatchAnswer };
  stop: { request: { id: string }; answer: null };
  /** Hands over the element that a chain finds. */
  grab: { request: { chain: Chain }; answer: null };
  /** Carries a point out of the frame that a chain finds, and hands over the element that `offset` is from. */
  relay: { request: { chain: Chain; point: Point }; answer: { point: Point; offset: Point } | { obstacle: string } };
  /** Pins the element that came with the call. */
  adopt: { request: object; answer: number };
  /** Changes the element that the aim with this id is on. */
  edit: { request: { id: string; edit: Edit }; answer: EditAnswer };
  /** Ends the aim with this id, and tells what became of the input. */
  conclude: { request: { id: string }; answer: Landing };
}

export type Call = { [Name in keyof Calls]: { name: Name } & Calls[Name]['request'] }[keyof Calls];

/** `hidden` says why nothing in the document is visible, when its frame is not. */
export type Subject = { plans: Plan[]; hidden?: string } | { aim: Aim };

export interface WatchRequest {
  id: string;
  subject: Subject;
  /** How long the call may wait for news before it answers, in ms. */
  slice: number;
  /** When this slice runs out, there is one more look. It ends the watch, unless only a stop may. */
  last: boolean;
  /**
   * What ends the watch, which spares a call to stop it. `holds`: any finding that holds. `settled`:
   * that, or an ambiguous or detached element. `stopped`: nothing, and every change is news.
   */
  until: 'holds' | 'settled' | 'stopped';
}

export interface WatchAnswer {
  sightings: Sighting[];
  /** The page's clock, in ms. */
  now: number;
  /** When the last finished look was taken, on the same clock. */
  lookedAt: number;
  /** This call started the watch: nothing is known of the time before it. */
  fresh: boolean;
  ended: boolean;
}

/** A look whose findings differed from those of the look before. */
export interface Sighting {
  at: number;
  findings: Finding[];
}

/** An element to get ready for input. Its finding holds when it is, and observes a `Mark`. */
export interface Aim {
  chain: Chain;
  purpose: Purpose;
}

export type Purpose =
  | { to: 'click' | 'doubleClick' | 'press' | 'hover' | 'drop' | 'scroll' | 'upload' | 'key' }
  | { to: 'check'; checked: boolean }
  | { to: 'type'; append: boolean; secret?: boolean }
  | { to: 'choose'; choice: Choice };

/** The purposes that use the pointer. */
export const POINTED: Purpose['to'][] = ['click', 'doubleClick', 'check', 'press', 'hover', 'drop'];

export type Choice = {
  select: boolean;
  option: { by: 'text' | 'value' | 'index'; matcher: MatcherPlan; description: string } | 'all';
};

export type Mark = {
  /** Where to point, in the viewport. */
  point: Point;
  /** The same, from the in-view centre of the element that came with the answer. */
  offset: Point;
  pin: number;
  checked: boolean;
  empty: boolean;
  /** The `type` of an `<input>`, and null for any other element. */
  inputType: string | null;
  inFrame: boolean;
};

/** The inputs that are picked from, in ways that differ by locale, and not typed into. */
export const PICKERS = ['date', 'month', 'week', 'time', 'datetime-local', 'color', 'range'];

export type Edit =
  { make: 'choice'; choice: Choice } | { make: 'value'; value: string } | { make: 'text'; text: string };

export type EditAnswer = { result: 'made' | 'missed' } | { result: 'refused'; reason: string };

export type Landing =
  | { result: 'landed' }
  /** `missed`: it was kept from the page. `unseen`: it never came to this document. `broken`: only a part of it arrived. */
  | { result: 'missed' | 'unseen' | 'broken'; because: string };

export type Reply<Answer> = { document: string; secrets: string[] } & ({ answer: Answer } | { refusal: Refusal });

/** What the engine will not do, however long one waits. */
export interface Refusal {
  kind: 'invalid-selector' | 'too-many' | 'unsuitable' | 'reader-threw' | 'crash';
  message: string;
}
