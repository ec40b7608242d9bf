import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../scripts/provision.mjs';

// One file each for finding, facts, waiting and acting.
export const SHORT = ['targets/target', 'page/text', 'actions/wait-until', 'actions/input/forms'].map(
  (name) => `test/${name}.browser.test.ts`,
);

/** Runs the browser suite. With `--short` it runs a part, and any other arguments go to Mocha in place of the suite. */
export function runBrowserSuite(node, env, short = SHORT) {
  const given = process.argv.slice(2);
  const args = given.includes('--short') ? short : given.length > 0 ? given : ['test/**/*.browser.test.ts'];
  const { status } = spawnSync(node, [join(ROOT, 'node_modules/mocha/bin/mocha.js'), ...args], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
