import { spawn, type SpawnOptions } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Workspace } from './workspace.js';

const START_MS = 30_000;

/** The driver leads a process group of its own, and it and Chrome keep their temporary files in the workspace. */
export function spawnOptionsFor({ folder }: Workspace): SpawnOptions {
  return {
    detached: process.platform !== 'win32',
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '', TMPDIR: folder },
  };
}

/** Starts ChromeDriver on a free port of the loopback interface, and answers with that port. */
export function startChromeDriver(path: string, workspace: Workspace): Promise<number> {
  const driver = spawn(path, ['--port=0'], { ...spawnOptionsFor(workspace), stdio: ['ignore', 'pipe', 'pipe'] });
  if (driver.pid !== undefined) workspace.adopt(driver.pid);
  const streams = [driver.stdout, driver.stderr] as (Readable & { unref(): void })[];

  let timer: NodeJS.Timeout | undefined;
  return new Promise<number>((resolve, reject) => {
    let output = '';
    const fail = (why: string): void => reject(new Error(`${path} ${why}. ${output.trim()}`));
    for (const stream of streams) {
      stream.on('data', (chunk: Buffer) => {
        output = (output + chunk.toString()).slice(-2000);
        const port = /started successfully on port (\d+)\./.exec(output)?.[1];
        if (port) resolve(Number(port));
      });
    }
    driver.on('error', reject).on('close', (code) => fail(`ended with code ${code}`));
    timer = setTimeout(fail, START_MS, `did not start within ${START_MS / 1000} s`);
  }).finally(() => {
    clearTimeout(timer);
    for (const handle of [driver, ...streams]) handle.unref();
  });
}
