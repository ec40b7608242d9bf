import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './provision.mjs';

const mocha = join(ROOT, 'node_modules/mocha/bin/mocha.js');
const cucumber = join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');
const example = join(ROOT, 'examples/todo');

// The tests in which the two protocols differ most.
const ACTING = ['test/actions/input/*.test.ts', 'test/actions/navigation.*', 'test/browser/*.browser.test.ts'];
const WIDGETS = 'test/widgets/*.test.ts';
const ignoring = (...patterns) => patterns.flatMap((pattern) => ['--ignore', pattern]);
const [bidi, classic] = [{ TEST_BROWSER: 'bidi' }, { TEST_BROWSER: 'classic' }];

// The longest come first.
const SUITES = process.argv.includes('--rest-of-classic')
  ? [
      [
        'Looking, on a classic session',
        ROOT,
        classic,
        [mocha, 'test/**/*.browser.test.ts', ...ignoring(...ACTING, WIDGETS)],
      ],
      ['Widgets, on a classic session', ROOT, classic, [mocha, WIDGETS]],
    ]
  : [
      [
        'Looking, on a BiDi session, and all that needs no browser',
        ROOT,
        bidi,
        [mocha, ...ignoring(...ACTING, WIDGETS)],
      ],
      ['Acting and widgets, on a BiDi session', ROOT, bidi, [mocha, ...ACTING, WIDGETS]],
      ['Acting, on a classic session', ROOT, classic, [mocha, ...ACTING]],
      ["The example's Mocha scenarios", example, {}, [mocha, 'scenarios/*.spec.ts']],
      ["The example's features at the UI level", example, { TODO_LEVEL: 'ui' }, [cucumber]],
      ["The example's features at the API level", example, { TODO_LEVEL: 'api' }, [cucumber]],
    ];

const waiting = [...SUITES];
const failed = [];

/** Takes suites until none is left, and prints each when it has ended. */
async function work() {
  for (let next; (next = waiting.shift());) {
    const [title, cwd, env, args] = next;
    console.log(`Started: ${title}`);
    const suite = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const output = [];
    for (const stream of [suite.stdout, suite.stderr]) stream.on('data', (chunk) => output.push(chunk));
    const [code] = await once(suite, 'close');
    console.log(`\n${title}\n${Buffer.concat(output)}`);
    if (code !== 0) failed.push(title);
  }
}

await Promise.all([work(), work()]);

for (const title of failed) console.log(`Failed: ${title}`);
console.log(`Suites: ${SUITES.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
