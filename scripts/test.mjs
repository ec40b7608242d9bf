import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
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

const failed = SUITES.filter(([title, cwd, env, args]) => {
  console.log(`\n${title}`);
  return spawnSync(process.execPath, args, { cwd, env: { ...process.env, ...env }, stdio: 'inherit' }).status !== 0;
});
for (const [title] of failed) console.error(`Failed: ${title}`);
console.log(`\nSuites: ${SUITES.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
