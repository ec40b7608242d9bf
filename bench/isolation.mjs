import { strictEqual } from 'node:assert';
import { chromium } from 'playwright-core';
import { chrome as product } from '../dist/browser/launch/chrome.js';
import { findExecutables } from '../dist/browser/launch/executables.js';
import { Actor, BrowserPool, BrowseTheWeb, Open, Read, RunScript, Target } from '../dist/index.js';
import { interleave, printTimes, timed } from './measure.mjs';

// What it costs to give a scenario a clean browser. Each tool starts its own, as a suite would.

// It answers with what the last scenario left, and leaves something for the next.
const LEFTOVERS = `[document.cookie + localStorage.length, document.cookie = 'a=1', localStorage.a = 1][0]`;

function stagecue(name, protocol, page) {
  const pool = new BrowserPool(() => BrowseTheWeb.withChrome({ protocol }));
  async function scenario(readsText) {
    const actor = Actor.named('Bench').whoCan(BrowseTheWeb.from(pool));
    await actor.attemptsTo(Open.browserOn(page));
    if (readsText) strictEqual(await actor.asks(Read.from(Target.css('#status')).text()), 'idle');
    return actor.asks(RunScript(`return ${LEFTOVERS}`)).finally(() => actor.dismiss());
  }
  return { name, scenario, close: () => pool.close() };
}

async function playwright(page) {
  const executablePath = (await findExecutables(product, {})).browser.path;
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  async function scenario(readsText) {
    const context = await browser.newContext();
    const tab = await context.newPage();
    await tab.goto(page);
    if (readsText) strictEqual(await tab.locator('#status').innerText(), 'idle');
    return tab.evaluate(LEFTOVERS).finally(() => context.close());
  }
  return { name: 'Playwright', scenario, close: () => browser.close() };
}

export const isolation = {
  async clean({ url, rounds }) {
    const page = `${url}/status/0`;
    const tools = [
      stagecue('Stagecue', 'bidi', page),
      stagecue('Stagecue, classic', 'classic', page),
      await playwright(page),
    ];
    const entrants = (readsText) =>
      tools.map(({ name, scenario }) => ({
        name,
        rounds: Math.ceil(rounds / 2),
        warmUps: 2,
        async sample() {
          const result = await timed(() => scenario(readsText));
          strictEqual(result.answer, '0', `${name} was not clean`);
          return result;
        },
      }));
    try {
      printTimes(
        'A clean scenario: take a browser, open a page, run a script, give it back',
        await interleave(entrants(false)),
      );
      // Each tool sends its own code to a page only once an element is asked for.
      printTimes('The same, and read one text', await interleave(entrants(true)));
    } finally {
      await Promise.all(tools.map(({ close }) => close()));
    }
  },
};
