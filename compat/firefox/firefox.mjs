import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Marionette, ProtocolError } from './marionette.mjs';

const START_MS = 60_000;

// With a port of 0, Firefox takes a free one and writes it into the profile. The rest keeps a new profile off the network.
const PREFERENCES = {
  'marionette.port': 0,
  'browser.startup.page': 0,
  'browser.shell.checkDefaultBrowser': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,',
};

/** Starts Firefox in a new profile, as the capabilities ask. */
export async function startFirefox({ webSocketUrl, 'moz:firefoxOptions': options = {} }) {
  const profile = await mkdtemp(join(tmpdir(), 'firefox-'));
  const preferences = Object.entries({ ...PREFERENCES, ...options.prefs }).map(
    ([name, value]) => `user_pref(${JSON.stringify(name)}, ${JSON.stringify(value)});\n`,
  );
  await writeFile(join(profile, 'user.js'), preferences.join(''));

  const args = ['--marionette', '--no-remote', '--profile', profile, ...(options.args ?? [])];
  if (webSocketUrl) args.push('--remote-debugging-port=0');
  const child = spawn(options.binary ?? 'firefox-esr', args, { stdio: 'ignore' });
  let hasEnded = false;
  const ended = once(child, 'exit')
    .catch(() => {})
    .then(() => (hasEnded = true))
    .then(() => rm(profile, { recursive: true, force: true, maxRetries: 5 }));
  const quit = () => (child.kill('SIGKILL'), ended);

  for (const deadline = Date.now() + START_MS; !hasEnded && Date.now() < deadline; await delay(25)) {
    const port = Number(await readFile(join(profile, 'MarionetteActivePort'), 'utf8').catch(() => ''));
    if (port) return { marionette: await Marionette.on(port), quit };
  }
  await quit();
  throw new ProtocolError('session not created', 'Firefox ended, or did not open its Marionette port');
}
