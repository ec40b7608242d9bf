import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'expect';
import { BrowserError, BrowserPool, BrowseTheWeb, Open, Page, Screenplay, WaitUntil } from '../../dist/index.js';
import { node, ROOT } from '../../test/support/processes.ts';
import { dataIn, stagecue } from '../../test/support/reports.ts';
import { kill } from '../services.mjs';
import { startGrid } from './grid.mjs';

describe('a Selenium Grid with two nodes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'grid-'));
  let grid;
  before(async () => (grid = await startGrid(folder)));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

  it('runs the example under mocha --parallel, with an upload, into one report', async () => {
    const [reports, page] = [join(folder, 'reports'), join(ROOT, 'reports/grid.html')];
    const env = { TODO_GRID: `http://127.0.0.1:${grid.port}`, TODO_REPORTS: reports };
    const args = [join(ROOT, 'node_modules/mocha/bin/mocha.js'), '--parallel', '--jobs', '2', 'scenarios/*.spec.ts'];
    const { code, output } = await node(args, { cwd: join(ROOT, 'examples/todo'), env }).ended;
    if (code !== 0) throw new Error(output);
    expect(readdirSync(reports)).toHaveLength(2);
    await stagecue(['report', reports, '--out', page]);
    expect(dataIn(page).map(({ outcome }) => outcome)).toEqual(Array(6).fill('passed'));
  });

  it('fails only the scenario whose node is killed, promptly and clearly', async () => {
    const pool = new BrowserPool(() =>
      BrowseTheWeb.remote({ hostname: '127.0.0.1', port: grid.port, capabilities: { browserName: 'chrome' } }),
    );
    const play = new Screenplay({ prepare: (actor) => actor.whoCan(BrowseTheWeb.from(pool)) });
    const open = (title) => Open.browserOn(`data:text/html,<title>${title}</title>`);
    let announce;
    const killed = new Promise((resolve) => (announce = resolve));

    const [victim, bystander] = await Promise.all([
      play.perform('victim', async ({ cast }) => {
        await cast.actor('Vic').attemptsTo(open('a'));
        const { sessionId } = await BrowseTheWeb.as(cast.actor('Vic')).browser();
        // It would outlast this test, if the death of the node did not end it.
        const waiting = cast.actor('Vic').attemptsTo(WaitUntil(Page.has().title('never')).forAtMost(3_600_000));
        kill(await grid.nodeOf(sessionId));
        const start = performance.now();
        await waiting.finally(() => announce(performance.now() - start));
      }),
      play.perform('bystander', async ({ cast }) => {
        await cast.actor('Bea').attemptsTo(open('a'));
        console.log(`      The victim failed ${Math.round(await killed)} ms after its node was killed.`);
        await cast.actor('Bea').attemptsTo(open('b'), WaitUntil(Page.has().title('b')));
      }),
    ]);
    const next = await play.perform('next', ({ cast }) => cast.actor('Ned').attemptsTo(open('c')));
    await pool.close();

    expect([victim.outcome, bystander, next]).toEqual(['failed', { outcome: 'passed' }, { outcome: 'passed' }]);
    expect(victim.error.message).toMatch(/^The browser or its driver has gone away: /);
    expect(victim.error).toBeInstanceOf(BrowserError);
  });
});
