import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

// Runs the Mocha scenarios, prints their steps, and makes the HTML report. With --failing, one more fails on purpose.
const root = join(import.meta.dirname, '../..');
const reports = join(root, 'reports/todo');
const specs = ['scenarios/*.spec.ts', ...(process.argv.includes('--failing') ? ['failing/*.spec.ts'] : [])];

function node(script, ...args) {
  const env = { ...process.env, TODO_REPORTS: reports };
  return spawnSync(process.execPath, [join(root, script), ...args], { cwd: import.meta.dirname, env, stdio: 'inherit' })
    .status;
}

rmSync(reports, { recursive: true, force: true });
// Mocha's base reporter prints nothing, which leaves the screen to Stagecue's.
const tested = node('node_modules/mocha/bin/mocha.js', '--reporter', 'base', ...specs);
console.log('\nThe HTML report:');
const reported = node('dist/integrations/cli.js', 'report', reports, '--out', join(root, 'reports/todo.html'));
process.exitCode = tested === 0 && reported === 0 ? 0 : 1;
