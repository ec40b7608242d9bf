import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureNpmPackages, ensureSystemPackages, ROOT } from '../../scripts/provision.mjs';

ensureNpmPackages('compat/grid');
ensureSystemPackages({ java: 'default-jre-headless' });

const args = ['--no-config', '--node-option', 'import=tsx', '--timeout', '180000', 'compat/grid/grid.spec.mjs'];
process.exitCode =
  spawnSync(process.execPath, [join(ROOT, 'node_modules/mocha/bin/mocha.js'), ...args], { cwd: ROOT, stdio: 'inherit' })
    .status ?? 1;
