import { once } from 'node:events';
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

/** On a busy machine WebKitWebDriver may never answer its first request for a session, and then needs a restart. */
async function startSession(triesLeft) {
  const [port] = await freePorts(1);
  const driver = startService('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env });
  await statusOf(port, () => true);
  try {
    const body = JSON.stringify({
      capabilities: { alwaysMatch: { browserName: 'MiniBrowser', unhandledPromptBehavior: 'ignore' } },
    });
    const response = await fetch(`http://127.0.0.1:${port}/session`, {
      method: 'POST',
      body,
      signal: AbortSignal.timeout(10_000),
    });
    return { port, ...(await response.json()).value };
  } catch (error) {
    kill(driver);
    if (triesLeft === 0) throw error;
    return startSession(triesLeft - 1);
  }
}

const session = await startSession(8);
if (session.error) throw new Error(`WebKit did not start: ${session.message}`);
console.log(`WebKitGTK ${session.capabilities.browserVersion}, classic session`);
runBrowserSuite(process.execPath, { TEST_BROWSER: 'webkit', WEBKIT_SESSION: JSON.stringify(session) });
