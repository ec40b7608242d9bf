import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ensureSystemPackages } from '../../scripts/provision.mjs';
import { freePorts, startService, statusOf } from '../services.mjs';
import { runBrowserSuite, SHORT } from '../suite.mjs';

ensureSystemPackages({ WebKitWebDriver: 'webkit2gtk-driver', Xvfb: 'xvfb' });

// Xvfb picks a free display and writes its number. It dies if the pipe closes before the end of that line.
const screen = startService('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
  stdio: ['ignore', 'pipe', 'ignore'],
});
const [display] = await once(createInterface(screen.stdout), 'line');
screen.stdout.destroy();

// Without a desktop, GTK would spend up to half a minute looking for one's services.
const env = {
  ...process.env,
  DISPLAY: `:${display}`,
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  GIO_USE_VFS: 'local',
};

const [port] = await freePorts(1);
startService('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env });
await statusOf(port, () => true);

// The driver holds one session at a time, so all the tests share this one.
const alwaysMatch = { browserName: 'MiniBrowser', unhandledPromptBehavior: 'ignore' };
const response = await fetch(`http://127.0.0.1:${port}/session`, {
  method: 'POST',
  body: JSON.stringify({ capabilities: { alwaysMatch } }),
  signal: AbortSignal.timeout(60_000),
});
const { value: session } = await response.json();
if (!response.ok) throw new Error(`WebKit did not start: ${session.message}`);

console.log(`WebKitGTK ${session.capabilities.browserVersion}, classic session`);
runBrowserSuite(process.execPath, { TEST_BROWSER: 'webkit', WEBKIT_SESSION: JSON.stringify({ port, ...session }) }, [
  ...SHORT,
  // Only this driver loses classic scripts.
  'test/browser/dropped-connection.browser.test.ts',
]);
