import { spawnSync } from 'node:child_process';
import { ensureNpmPackages } from '../scripts/provision.mjs';

ensureNpmPackages('bench');
const args = ['--expose-gc', '--import', 'tsx', `${import.meta.dirname}/main.mjs`, ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
