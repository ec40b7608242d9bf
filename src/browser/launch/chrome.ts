import { join } from 'node:path';
import type { Browser } from 'webdriverio';
import type { Size } from '../../plan/query.js';
import { StagecueError } from '../../screenplay/messages/errors.js';
import { driverWords } from '../port/driver-failure.js';
import { spawnOptionsFor, startChromeDriver } from './chromedriver.js';
import { connect, endSession, type Connection, type RemoteOptions } from './connection.js';
import { findExecutables, launchError, type Search } from './executables.js';
import { Workspace } from './workspace.js';

/** How to start Chrome. */
export interface LaunchOptions {
  /** Whether to run without a window. The default is true. */
  headless?: boolean;
  /** The window's size in CSS pixels. The default is 1280 × 800. */
  windowSize?: Size;
  /** More flags for Chrome, such as `'--lang=de'`. */
  args?: readonly string[];
  /** Chrome's executable. The default is `CHROME_PATH`, or else the one that is installed. */
  chromePath?: string;
  /** ChromeDriver's executable. The default is `CHROMEDRIVER_PATH`, or else one that fits the browser. */
  driverPath?: string;
  /** Whether WebdriverIO may download a browser or driver that was not found. The default is true. */
  download?: boolean;
  /** The WebDriver protocol to speak. The default is `'bidi'`. */
  protocol?: 'bidi' | 'classic';
}

const FLAGS = [
  '--no-first-run',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
];

export async function launchChrome(options: LaunchOptions): Promise<Connection> {
  const search = await findExecutables(options);
  const { chrome, driver, tried } = search;
  const missing = !chrome
    ? 'No Chrome was found'
    : !driver
      ? 'No ChromeDriver that fits the browser was found'
      : undefined;
  if (missing && options.download === false) throw launchError(`${missing}, and downloads are off.`, tried);

  const workspace = new Workspace();
  try {
    const remoteOptions: RemoteOptions = {
      capabilities: capabilitiesFor(options, search, workspace),
      connectionRetryCount: 0,
    };
    if (chrome && driver)
      Object.assign(remoteOptions, { hostname: '127.0.0.1', port: await startChromeDriver(driver.path, workspace) });
    const { browser, awaitsLoad } = await connect(remoteOptions);
    if (missing) adoptDownloadedDriver(browser, workspace);
    return { browser, awaitsLoad, close: () => closeAndRemove(browser, workspace) };
  } catch (error) {
    workspace.destroy();
    const cause = error instanceof StagecueError ? error.message : driverWords(error);
    throw launchError(
      missing ? `${missing}, and downloading failed: ${cause}` : `Chrome did not start: ${cause}`,
      tried,
    );
  }
}

function capabilitiesFor(
  options: LaunchOptions,
  { chrome, driver }: Search,
  workspace: Workspace,
): WebdriverIO.Capabilities {
  const { headless = true, windowSize = { width: 1280, height: 800 }, args = [], protocol = 'bidi' } = options;
  const flags = [
    ...FLAGS,
    `--window-size=${windowSize.width},${windowSize.height}`,
    `--user-data-dir=${join(workspace.folder, 'profile')}`,
  ];
  if (headless) flags.push('--headless', '--disable-gpu');
  // Chrome's sandbox refuses to run as root.
  if (process.getuid?.() === 0) flags.push('--no-sandbox');

  const capabilities = {
    browserName: 'chrome',
    'wdio:enforceWebDriverClassic': protocol === 'classic',
    'goog:loggingPrefs': protocol === 'classic' ? { browser: 'ALL' } : undefined,
    'goog:chromeOptions': { ...(chrome && { binary: chrome.path }), args: [...flags, ...args] },
  };
  if (chrome && driver) return capabilities;
  // WebdriverIO starts this driver. Without a list of allowed addresses, it listens on loopback alone.
  const driverOptions = { allowedIps: [], allowedOrigins: [], spawnOpts: spawnOptionsFor(workspace) };
  return { ...capabilities, 'wdio:chromedriverOptions': driverOptions as WebdriverIO.ChromedriverOptions };
}

function adoptDownloadedDriver(browser: Browser, workspace: Workspace): void {
  const pid = (browser.capabilities as { 'wdio:driverPID'?: number })['wdio:driverPID'];
  if (pid !== undefined) workspace.adopt(pid);
}

async function closeAndRemove(browser: Browser, workspace: Workspace): Promise<void> {
  await endSession(browser, 2000).catch(() => {});
  workspace.destroy();
}
