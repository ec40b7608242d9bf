import { spawn, type SpawnOptions } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Product } from './product.js';
import type { Workspace } from './workspace.js';

const START_MS = 30_000;
const MOST_TRIES = 3;

/** The driver leads a process group of its own, and it and its browser keep their temporary files in the workspace. */
export function spawnOptionsFor({ folder }: Workspace): SpawnOptions {
  return {
    detached: process.platform !== 'win32',
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '', TMPDIR: folder },
  };
}

/** Starts a driver on a free port of the loopback interface, and answers with that port. */
export async function startDriver(product: Product, path: string, workspace: Workspace): Promise<number> {
  for (let tries = 1; ; tries++) {
    try {
      return await startOnce(product, path, workspace);
    } catch (error) {
      // ChromeDriver takes a port that is free for IPv6, and gives up if the same one is taken for IPv4.
      if (tries === MOST_TRIES || !/port not available/.test(String(error))) throw error;
    }
  }
}

function startOnce({ driverArgs, announcement }: Product, path: string, workspace: Workspace): Promise<number> {
  const driver = spawn(path, driverArgs, { ...spawnOptionsFor(workspace), stdio: ['ignore', 'pipe', 'pipe'] });
  if (driver.pid !== undefined) workspace.adopt(driver.pid);
  const streams = [driver.stdout, driver.stderr] as (Readable & { unref(): void })[];

  let timer: NodeJS.Timeout | undefined;
  return new Promise<number>((resolve, reject) => {
    let output = '';
    const fail = (why: string): void => reject(new Error(`${path} ${why}. ${output.trim().replace(/\s*\n/g, ' ')}`));
    for (const stream of streams) {
      stream.on('data', (chunk: Buffer) => {
        output = (output + chunk.toString()).slice(-2000);
        const port = announcement.exec(output)?.[1];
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
