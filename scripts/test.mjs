import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { ROOT } from './provision.mjs';

const mocha = join(ROOT, 'node_modules/mocha/bin/mocha.js');
const cucumber = join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');
const example = join(ROOT, 'examples/todo');

const SUITES = [
  ['Everything, with the browser tests on a BiDi session', ROOT, { TEST_BROWSER: 'bidi' }, [mocha]],
  ['The browser tests on a classic session', ROOT, { TEST_BROWSER: 'classic' }, [mocha, 'test/**/*.browser.test.ts']],
  ["The example's Mocha scenarios", example, {}, [mocha, 'scenarios/*.spec.ts']],
  ["The example's features at the UI level", example, { TODO_LEVEL: 'ui' }, [cucumber]],
  ["The example's features at the API level", example, { TODO_LEVEL: 'api' }, [cucumber]],
];

/** Runs the suites one after another, and answers with the titles of those that failed. */
async function run(suites, output) {
  const failed = [];
  for (const [title, cwd, env, args] of suites) {
    output.write(`\n${title}\n`);
    const suite = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    for (const stream of [suite.stdout, suite.stderr]) stream.on('data', (chunk) => output.write(chunk));
    const [code] = await once(suite, 'close');
    if (code !== 0) failed.push(title);
  }
  return failed;
}

// The first suite takes longer than all the others, which run beside it and print when it has ended.
const heldBack = new PassThrough();
const others = run(SUITES.slice(1), heldBack);
const failed = await run(SUITES.slice(0, 1), process.stdout);
heldBack.pipe(process.stdout);
failed.push(...(await others));

for (const title of failed) heldBack.write(`\nFailed: ${title}`);
heldBack.end(`\nSuites: ${SUITES.length - failed.length} passed, ${failed.length} failed\n`);
process.exitCode = failed.length > 0 ? 1 : 0;
