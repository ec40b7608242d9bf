import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { ensureSystemPackages } from '../../scripts/provision.mjs';
import { freePorts, kill, startService, statusOf } from '../services.mjs';
import { runBrowserSuite } from '../suite.mjs';

ensureSystemPackages({ WebKitWebDriver: 'webkit2gtk-driver', Xvfb: 'xvfb' });

// Xvfb picks a free display, and writes its number to the given descriptor.
const screen = startService('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
  stdio: ['ignore', 'pipe', 'ignore'],
});
const [display] = await once(screen.stdout, 'data');
screen.stdout.destroy();

// Without a desktop, GTK would spend up to half a minute looking for one's services.
const env = {
  ...process.env,
  DISPLAY: `:${String(display).trim()}`,
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  GIO_USE_VFS: 'local',
};

// A WebKitWebDriver that launches the browser itself may ask for a session before the browser is
// ready, and then waits for ever. So the browser starts first, and it is the driver that tries again.
const [inspector] = await freePorts(1);
const [miniBrowser] = execFileSync('sh', ['-c', 'ls /usr/lib/*/webkit2gtk-4.*/MiniBrowser'], {
  encoding: 'utf8',
}).split('\n');
startService(miniBrowser, ['--automation'], { env: { ...env, WEBKIT_INSPECTOR_SERVER: `127.0.0.1:${inspector}` } });

async function startSession(triesLeft) {
  await delay(1000);
  const [port] = await freePorts(1);
  const driver = startService(
    'WebKitWebDriver',
    [`--port=${port}`, '--host=127.0.0.1', `--target=127.0.0.1:${inspector}`],
    { env },
  );
  await statusOf(port, () => true);
  const body = JSON.stringify({
    capabilities: { alwaysMatch: { browserName: 'MiniBrowser', unhandledPromptBehavior: 'ignore' } },
  });
  const { value } = await fetch(`http://127.0.0.1:${port}/session`, {
    method: 'POST',
    body,
    signal: AbortSignal.timeout(10_000),
  })
    .then((response) => response.json())
    .catch(({ message }) => ({ value: { message } }));
  if (value.sessionId) return { port, ...value };
  kill(driver);
  if (triesLeft === 0) throw new Error(`WebKit did not start: ${value.message}`);
  return startSession(triesLeft - 1);
}

const session = await startSession(10);
console.log(`WebKitGTK ${session.capabilities.browserVersion}, classic session`);
runBrowserSuite(process.execPath, { TEST_BROWSER: 'webkit', WEBKIT_SESSION: JSON.stringify(session) });
