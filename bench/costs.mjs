import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import {
  Actor,
  BrowseTheWeb,
  Enter,
  Interaction,
  JsonReporter,
  Open,
  Question,
  Screenplay,
  Target,
  Task,
  WaitUntil,
} from '../dist/index.js';
import { figure, median, printTable, timed } from './measure.mjs';
import { expectedMilk } from './pages.mjs';

// The workloads that measure what Stagecue costs, with no peer beside it.

const MEGABYTE = 2 ** 20;

export const costs = {
  async load({ peers: [{ window, wait }], url }) {
    const cdp = (command) => window.browser.sendCommandAndGetResult(command, {});
    await window.browser.sendCommand('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async () =>
      (await cdp('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    async function share(work) {
      const before = await busy();
      const { ms } = await timed(work);
      return (((await busy()) - before) / ms) * 100;
    }

    const rows = [];
    for (const [state, start] of [
      ['Idle', '0'],
      ['Changing every frame', 'churn()'],
    ]) {
      await window.open(`${url}/status/10000`);
      await window.evaluate(start);
      const [alone, watched] = [[], []];
      for (let round = 0; round < 3; round++) {
        alone.push(await share(() => delay(1500)));
        watched.push(await share(() => wait(1500).catch(() => {})));
      }
      rows.push([
        state,
        ...[median(alone), median(watched), median(watched) - median(alone)].map((value) => `${value.toFixed(1)}%`),
      ]);
    }
    await cdp('Performance.disable');
    await window.open('about:blank');
    printTable(
      'Main-thread time that a wait takes from a 10,000-node page',
      ['Page', 'Alone', 'With a wait', "The wait's share"],
      rows,
    );
  },

  async scale({ peers: [{ window, filter }], url }) {
    const cdp = (command, parameters = {}) => window.browser.sendCommandAndGetResult(command, parameters);
    const sum = ({ selfSize, children }) => children.reduce((total, child) => total + sum(child), selfSize);
    const rows = [];
    for (const count of [10_000, 100_000]) {
      await window.open(`${url}/rows/${count}`);
      deepStrictEqual(await filter(), expectedMilk(count));
      const times = [];
      for (let round = 0; round < 7; round++) times.push((await timed(filter)).ms);
      await cdp('HeapProfiler.startSampling', {
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
      await filter();
      rows.push([count, median(times), sum((await cdp('HeapProfiler.stopSampling')).profile.head) / MEGABYTE]);
    }
    await window.open('about:blank');
    const ratios = rows[1].map((value, index) => `× ${figure(value / rows[0][index])}`);
    printTable(
      'Filtering at scale',
      ['Rows', 'Median ms', 'MB allocated in the page'],
      [...rows.map((row) => row.map(figure)), ratios],
    );
  },

  async report({ peers: [{ window }] }) {
    const folder = mkdtempSync(join(tmpdir(), 'stagecue-bench-'));
    const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed / MEGABYTE);
    const steps = Task.where(
      '#actor shops',
      ...Array.from({ length: 8 }, (_, index) => Question.about(`the price of item ${index}`, () => ({ index }))),
    );
    const fail = Interaction.where('#actor pays', () => Promise.reject(new Error('declined')));
    const reader = Actor.named('Reader').whoCan(BrowseTheWeb.using(window.browser, { timeout: 60_000 }));
    const status = Target.css('[role=status]');

    const rows = [];
    for (const count of [1000, 10_000]) {
      const [json, html] = [join(folder, `${count}.json`), join(folder, `${count}.html`)];
      const play = new Screenplay({ reporters: [new JsonReporter(json)] });
      let early;
      for (let index = 0; index < count; index++) {
        await play.perform(['Shop', `order ${index}.`], ({ cast }) =>
          cast.actor('Joe').attemptsTo(steps, ...(index % 50 ? [] : [fail])),
        );
        if (index === 200) early = heap();
      }
      const growth = heap() - early;
      await play.close();

      const build = await timed(() =>
        execFileSync(process.execPath, [
          join(import.meta.dirname, '../dist/integrations/cli.js'),
          'report',
          json,
          '--out',
          html,
        ]),
      );
      const open = await timed(() =>
        reader.attemptsTo(Open.browserOn(pathToFileURL(html)), WaitUntil(status.has().text(/^Showing 100/))),
      );
      const search = await timed(() =>
        reader.attemptsTo(
          Enter.theText(`${count - 1}.`).into(Target.css('[type=search]')),
          WaitUntil(status.has().text(/^Showing 1 of/)),
        ),
      );
      rows.push([count, growth, build.ms, statSync(html).size / MEGABYTE, open.ms, search.ms].map(figure));
    }
    await reader.dismiss();
    rmSync(folder, { recursive: true });
    printTable(
      'Reports',
      ['Performances', 'Heap growth, MB', 'Build ms', 'Page MB', 'Open ms', 'Type a search, ms'],
      rows,
    );
  },
};
