import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

export function parentOf(pid) {
  return Number(execFileSync('ps', ['-o', 'ppid=', '-p', String(pid)]));
}

/** A process that has ended but has not been reaped counts as gone. */
export function isRunning(pid) {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)])
      .toString()
      .trim()
      .startsWith('Z');
  } catch {
    return false;
  }
}

/** Starts a command. `ended` gives its exit and its output, and `saw` waits for some output. */
export function start(command, args, { env = {}, ...options } = {}) {
  const child = spawn(command, args, { cwd: ROOT, env: { ...process.env, NO_COLOR: '1', ...env }, ...options });
  const result = { stdout: '', stderr: '', output: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      result[name] += text;
      result.output += text;
    });
  }
  const ended = new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code, signal) => resolve({ ...result, code, signal })),
  );
  const saw = (pattern) =>
    new Promise((resolve, reject) => {
      const check = () => pattern.test(result.stdout) && resolve(pattern.exec(result.stdout));
      check();
      child.stdout.on('data', check);
      ended.then(() => reject(new Error(`It ended without printing ${pattern}:\n${result.output}`)), reject);
    });
  return { child, ended, saw };
}

export const node = (args, options = {}) => start(process.execPath, args, options);

/** A temporary folder with these files in it, for `using`. */
export function folderWith(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const path = mkdtempSync(join(parent, 'test-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
  return {
    path,
    file: (name) => join(path, name),
    [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }),
  };
}
