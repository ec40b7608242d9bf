import { parseArgs } from 'node:util';
import { Click, DoubleClick, Drag, Enter, Key, Open, SwitchTo, WaitUntil } from '../../src/index.js';
import { $, BROWSER, joe, run, server } from '../support/browser.js';
import { loadEveryCore } from './cpu-load.js';
import { BUTTONS, framePage, guardedPage, LAST_KEY } from './input-pages.js';

const { values } = parseArgs({
  options: { steps: { type: 'string', default: '10000' }, seed: { type: 'string', default: '1' } },
});
const [STEPS, SEED] = [Number(values.steps), Number(values.seed)];
if (!Number.isInteger(STEPS) || STEPS < 1 || !Number.isInteger(SEED))
  throw new Error('--steps takes a whole number above 0, and --seed a whole number.');

const LATE_MS = 100;
const FRAMES = {
  'same-origin': server.page(framePage('same-origin')),
  'cross-origin': server.otherOrigin + server.page(framePage('cross-origin')),
};

let state = SEED;
function random(below) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * below);
}
const pick = (choices) => choices[random(choices.length)];
const someText = () => Array.from({ length: 2 + random(4) }, () => pick('abcdefgh12345')).join('') + LAST_KEY;

let visit = 0;
let answersLate = false;
const requests = [];
const site = server.route(({ url }, response) => {
  const query = new URL(url, server.origin).searchParams;
  const after = query.get('after');
  if (after) requests.push(`server: ${query.has('search') ? `search ${query.get('search')}` : 'link'} from ${after}`);
  const page = guardedPage(after ? Number(after) + 1 : visit, FRAMES);
  const headers = { 'content-type': 'text/html', 'cache-control': 'no-store' };
  setTimeout(() => response.writeHead(200, headers).end(page), answersLate ? LATE_MS : 0);
});

// Each kind of input gives its steps, and the records that the page and the server must make of them.

// The buttons take turns, so that a lost click and a repeated one cannot cancel out between two audits.
let clicks = 0;
const nextButton = () => `#button-${clicks++ % BUTTONS}`;

function click(place, find) {
  const button = nextButton();
  return { steps: [Click.on(find(button))], records: [`${place}: click on ${button}`] };
}

function doubleClick() {
  const button = nextButton();
  const records = ['click', 'click', 'double click'].map((what) => `page: ${what} on ${button}`);
  return { steps: [DoubleClick.on($(button))], records };
}

const typed = (place, field, text) => [
  ...Array.from(text, (key) => `${place}: key ${key} in ${field}`),
  `${place}: text ${text} in ${field}`,
];

function type(place, find, field = pick(['#plain', '#masked'])) {
  const text = someText();
  return { steps: [Enter.theText(text).into(find(field))], records: typed(place, field, text) };
}

function drag() {
  const [x, y] = [pick([-1, 1]) * (40 + random(120)), random(100) - 50];
  return { steps: [Drag.the($('#handle')).by({ x, y })], records: [`page: drag by ${x},${y} of #handle`] };
}

function inAFrame(input) {
  const place = pick(Object.keys(FRAMES));
  const frame = $(`#${place}`);
  if (random(2)) return input(place, (selector) => $(selector).inFrame(frame));
  const { steps, records } = input(place, $);
  return { steps: [SwitchTo.frame(frame), ...steps, SwitchTo.defaultContent()], records };
}

function leaving(step, request, records) {
  answersLate = random(3) === 0;
  const from = visit++;
  return {
    steps: [step, WaitUntil($('h1').has().text(`Visit ${visit}`))],
    records: [...records, `server: ${request} from ${from}`],
    leaves: true,
  };
}

function followLink() {
  const step = Click.on($('#next'));
  return leaving(random(2) ? step : step.andWaitForNewPage(), 'link', ['page: click on #next']);
}

function submitForm() {
  const text = someText();
  const records = [...typed('page', '#search', text), 'page: key Enter in #search'];
  return leaving(Enter.theText(text).into($('#search')).thenPress(Key.Enter), `search ${text}`, records);
}

const KINDS = [
  { name: 'clicks', share: 43, make: () => click('page', $) },
  { name: 'double clicks', share: 10, make: doubleClick },
  { name: 'texts', share: 10, make: () => type('page', $, '#plain') },
  { name: 'masked texts', share: 10, make: () => type('page', $, '#masked') },
  { name: 'drags', share: 10, make: drag },
  { name: 'clicks in frames', share: 7, make: () => inAFrame(click) },
  { name: 'texts in frames', share: 4, make: () => inAFrame(type) },
  { name: 'links', share: 3, make: followLink },
  { name: 'forms', share: 3, make: submitForm },
];
const MIX = KINDS.flatMap((kind) => Array(kind.share).fill(kind));

const performed = Object.fromEntries(KINDS.map(({ name }) => [name, { steps: 0, ms: 0 }]));
const faults = { repeated: 0, lost: 0, stray: 0, errors: 0 };
const expected = [];
let confirmed = 0;

function fault(kind, index, detail) {
  faults[kind]++;
  console.log(`By step ${index}, ${kind}: ${detail}`);
}

const takeRecords = async () => [...(await run('return takeRecords()')), ...requests.splice(0)];

/** Compares what was recorded since the last audit with what should have been. */
async function audit(index) {
  const recorded = await takeRecords();
  const due = expected.splice(0);
  const missing = [...due];
  for (const record of recorded) {
    const position = missing.indexOf(record);
    if (position === -1) fault(due.includes(record) ? 'repeated' : 'stray', index, record);
    else missing.splice(position, 1);
  }
  for (const record of missing) fault('lost', index, record);
  confirmed += due.length - missing.length;
}

/** Nobody knows how far a failed step got, so the counts begin again. Answers with the records that are dropped. */
async function startAfresh() {
  await joe.attemptsTo(SwitchTo.defaultContent(), Open.browserOn(site));
  expected.length = 0;
  return await takeRecords();
}

const stopLoad = loadEveryCore();
try {
  await startAfresh();
  const started = performance.now();
  for (let index = 1; index <= STEPS; index++) {
    const { name, make } = pick(MIX);
    const { steps, records, leaves } = make();
    performed[name].steps++;
    try {
      // Most steps follow each other with no audit between, whose pause could hide a race.
      // A frame's records may still be on their way, though, and must arrive before the page is left.
      if (leaves || index % BUTTONS === 0) await audit(index - 1);
      expected.push(...records);
      const before = Date.now();
      await joe.attemptsTo(...steps);
      performed[name].ms += Date.now() - before;
    } catch (error) {
      fault('errors', index, error.message);
      console.log('Recorded since the last audit:', await startAfresh());
    }
    if (index % 500 === 0) console.log(`${index} steps`);
  }
  await audit(STEPS);

  const seconds = Math.round((performance.now() - started) / 1000);
  console.log({
    session: BROWSER,
    seed: SEED,
    steps: STEPS,
    seconds,
    performed,
    'records confirmed': confirmed,
    faults,
  });
  if (Object.values(faults).some(Boolean)) process.exitCode = 1;
} finally {
  stopLoad();
  await joe.dismiss();
  await server.close();
}
