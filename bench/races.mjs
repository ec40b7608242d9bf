import { deepStrictEqual, strictEqual } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { startTodoApp } from '../examples/todo/app/server.ts';
import { interleave, printTable, printTimes, timed } from './measure.mjs';
import { expectedMilk, expectedRecords, GROCERIES } from './pages.mjs';

// The workloads in which the tools run side by side. Every answer is checked.

const openAll = (peers, url) =>
  Promise.all([...new Set(peers.map(({ window }) => window))].map((window) => window.open(url)));

async function counted({ window }, work) {
  const [commands, bytes] = [window.commands, window.wire?.bytesSent];
  const result = await timed(work);
  return { ...result, commands: window.commands - commands, kilobytes: (window.wire?.bytesSent - bytes) / 1000 };
}

function entrant(peer, work, expected, { rounds, warmUps = Math.ceil(rounds / 5), name = peer.name }) {
  async function sample() {
    const { answer, ...result } = await counted(peer, work);
    if (expected !== undefined) deepStrictEqual(answer, expected, `${name} gave a wrong answer`);
    return result;
  }
  return { name, rounds, warmUps, sample };
}

/** A peer that makes a call for each element takes seconds a sample, so it gets few, and none on big pages. */
function bulk(peers, job, expected, { rounds, perElementRounds }) {
  return peers
    .filter((peer) => peer[job] && (perElementRounds > 0 || !peer.perElement))
    .map((peer) =>
      entrant(peer, peer[job], expected, peer.perElement ? { rounds: perElementRounds, warmUps: 0 } : { rounds }),
    );
}

/** The browser remembers the labels of each field until the DOM changes, as it does between most steps of a test. */
function afterChange({ sample, ...rest }, { window }) {
  const change = `void document.body.appendChild(document.createElement('i')).remove(), document.body.offsetHeight`;
  return { ...rest, sample: () => window.evaluate(change).then(sample) };
}

// The change comes at moments spread over any peer's polling interval.
const delayFor = (round, { roundTrip }) => 150 + 6 * roundTrip + ((round * 137) % 500);

/** A peer has no call for this, so it starts to wait and clicks at once, which gives it its best chance. */
async function blinkOnClick({ peers, url, rounds, roundTrip }) {
  await openAll(peers, `${url}/status/0`);
  const clickers = peers.filter(({ name, click }) => click && !name.startsWith('Floor'));
  const onClick = `line.textContent = 'done'; setTimeout(() => line.textContent = 'over', 5)`;
  for (const { window } of clickers) await window.evaluate(`go.addEventListener('click', () => { ${onClick} })`);
  const timeout = 400 + 8 * roundTrip;
  const beside = (wait, click) => async () => {
    const [waited] = await Promise.allSettled([wait(timeout), click()]);
    return waited.status === 'fulfilled';
  };
  const entrants = clickers.flatMap(({ name, wait, waitForFunction, waitDuringClick, click }) => [
    waitDuringClick
      ? { name, rounds: Math.ceil(roundTrip ? rounds : rounds * 2.5), sample: beside(waitDuringClick, () => {}) }
      : { name, rounds: Math.ceil(rounds / 2), sample: beside(wait, click) },
    ...(waitForFunction
      ? [{ name: `${name}, by a function`, rounds: Math.ceil(rounds / 2), sample: beside(waitForFunction, click) }]
      : []),
  ]);
  const rows = (await interleave(entrants.map((each) => ({ ...each, warmUps: 1 })))).map(({ name, samples }) => [
    name,
    `${samples.filter(Boolean).length} of ${samples.length}`,
  ]);
  printTable('Catch a state of 5 ms that a click causes', ['Tool', 'Caught'], rows);
}

export const races = {
  async filter({ peers, url, rounds, roundTrip }) {
    for (const [count, perElementRounds] of roundTrip
      ? [
          [30, 3],
          [1000, 0],
        ]
      : [
          [1000, 3],
          [10_000, 0],
        ]) {
      await openAll(peers, `${url}/rows/${count}`);
      const expected = expectedMilk(count);
      const byFunction = peers
        .filter((peer) => peer.filterByFunction)
        .map((peer) => entrant(peer, peer.filterByFunction, expected, { rounds, name: `${peer.name}, by a function` }));
      printTimes(
        `Filter ${count} rows by visibility and text, and read the texts`,
        await interleave([...bulk(peers, 'filter', expected, { rounds, perElementRounds }), ...byFunction]),
      );
    }
  },

  async table({ peers, url, rounds }) {
    for (const [count, perElementRounds] of [
      [10, 3],
      [1000, 0],
    ]) {
      await openAll(peers, `${url}/table/${count}`);
      printTimes(
        `Read a ${count} × 5 table as records`,
        await interleave(bulk(peers, 'table', expectedRecords(count), { rounds, perElementRounds })),
      );
    }
  },

  async find({ peers, url, rounds, roundTrip }) {
    const finders = peers.filter((peer) => peer.role);
    for (const count of roundTrip ? [1000] : [1000, 10_000]) {
      // Among 10,000, one of Playwright's lookups takes seconds.
      const entering = count > 1000 ? finders.filter(({ name }) => name.startsWith('Stagecue')) : finders;
      await openAll(entering, `${url}/controls/${count}`);
      const index = count * 0.75;
      for (const [by, words, id] of [
        ['role', `Save ${index}`, `b${index}`],
        ['label', `Field ${index}`, `f${index}`],
      ]) {
        const entrants = entering.map((peer) => entrant(peer, () => peer[by](words), id, { rounds }));
        const title = `Find one control among ${count} by its ${by}`;
        printTimes(title, await interleave(entrants));
        if (count > 1000) continue;
        const afterChanges = entrants.map((each, at) => afterChange(each, entering[at]));
        printTimes(`${title}, after the page has changed`, await interleave(afterChanges));
      }
    }
  },

  async wake(setting) {
    const { peers, url, rounds } = setting;
    await openAll(peers, `${url}/status/0`);
    const entrants = peers.map(({ name, window, wait, perElement }) => ({
      name,
      rounds: Math.ceil(rounds / (perElement || name === 'Playwright' ? 4 : 2)),
      warmUps: 1,
      async sample(round) {
        await window.evaluate(`finishIn(${delayFor(round, setting)})`);
        const { commands } = await counted({ window }, () => wait(5000));
        const returnedAt = performance.timeOrigin + performance.now();
        return { ms: returnedAt - (await window.evaluate('changedAt')), commands };
      },
    }));
    printTimes("Delay from a DOM change to the wait's return", await interleave(entrants));
  },

  async blink({ peers, url, rounds, roundTrip }) {
    await openAll(peers, `${url}/status/0`);
    const entrants = peers
      .filter(({ name }) => !name.startsWith('Floor'))
      .map(({ name, window, wait }) => ({
        name,
        rounds: Math.ceil(name.startsWith('Stagecue') && !roundTrip ? rounds * 2.5 : rounds / 2),
        // A tool's first call may start later than the state does.
        warmUps: 1,
        async sample(round) {
          const delay = 100 + 6 * roundTrip + ((round * 37) % 200);
          await window.evaluate(`finishIn(${delay}, 20)`);
          const caught = await wait(delay + 160).then(
            () => true,
            () => false,
          );
          while ((await window.evaluate('line.textContent')) !== 'over');
          return caught;
        },
      }));
    const rows = (await interleave(entrants)).map(({ name, samples }) => [
      name,
      `${samples.filter(Boolean).length} of ${samples.length}`,
    ]);
    printTable('Catch a state that lasts 20 ms', ['Tool', 'Caught'], rows);
    await blinkOnClick({ peers, url, rounds, roundTrip });
  },

  async text({ peers, url, rounds, roundTrip }) {
    await openAll(peers, `${url}/status/0`);
    const entrants = peers
      .filter((peer) => peer.text)
      .map((peer) => entrant(peer, peer.text, 'idle', { rounds: roundTrip ? rounds : rounds * 5 }));
    printTimes('Read one text', await interleave(entrants));
  },

  async click({ peers, url, rounds }) {
    await openAll(peers, `${url}/status/0`);
    const clickers = peers.filter((peer) => peer.click);
    const entrants = clickers.map((peer) => entrant(peer, peer.click, undefined, { rounds }));
    printTimes('Click', await interleave(entrants));
    for (const { window } of clickers) {
      strictEqual(
        await window.evaluate('clicks'),
        clickers.filter((peer) => peer.window === window).length * (rounds + entrants[0].warmUps),
      );
    }
  },

  async type({ peers, url, rounds }) {
    await openAll(peers, `${url}/status/0`);
    const text = 'the quick brown foxy';
    const entrants = peers
      .filter((peer) => peer.type)
      .map((peer) => ({
        name: peer.name,
        rounds,
        warmUps: Math.ceil(rounds / 5),
        async sample() {
          const result = await counted(peer, () => peer.type(text));
          strictEqual(await peer.window.evaluate(`[field.value, field.value = ''][0]`), text);
          return result;
        },
      }));
    printTimes('Type 20 characters, key by key', await interleave(entrants));
  },

  async todo({ peers, rounds }) {
    const app = await startTodoApp();
    const entrants = peers
      .filter((peer) => peer.todo)
      .map((peer) =>
        entrant(peer, () => peer.todo(`${app.url}/${randomUUID()}`, GROCERIES), ['milk', 'tea', 'jam'], {
          rounds: Math.ceil(rounds / 5),
          warmUps: 1,
        }),
      );
    printTimes(
      'The to-do scenario: open, add five, complete one, filter, remove one, read',
      await interleave(entrants).finally(app.close),
    );
  },
};
