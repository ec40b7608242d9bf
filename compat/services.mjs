import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

const groups = new Set();

export function kill(child) {
  groups.delete(child);
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

process.on('exit', () => groups.forEach(kill));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** Starts a server in a process group of its own, which ends when this process does. */
export function startService(command, args, options = {}) {
  const child = spawn(command, args, { detached: true, stdio: 'ignore', ...options });
  groups.add(child);
  child.unref();
  return child;
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer());
  await Promise.all(servers.map((server) => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  return ports;
}

/** Waits until a WebDriver endpoint's status passes the test, and answers with that status. */
export async function statusOf(port, test) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await delay(200)) {
    const status = await fetch(`http://127.0.0.1:${port}/status`)
      .then((response) => response.json())
      .catch(() => undefined);
    if (status && test(status.value)) return status.value;
  }
  throw new Error(`The endpoint on port ${port} did not get ready within two minutes`);
}
