import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { IS_WINDOWS, onPath, underProgramFolders } from './executables.js';
import type { Product } from './product.js';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];
const HOMES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...underProgramFolders('Google/Chrome/Application/chrome.exe'),
];

const FLAGS = [
  '--no-first-run',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
  // Each lease would start two processes for nothing: one for its address bar's suggestions, and a spare.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
];

export const chrome: Product = {
  browser: {
    name: 'Chrome',
    option: 'chromePath',
    variable: 'CHROME_PATH',
    usualPlaces: () => [['PATH and the usual folders', [...NAMES.flatMap(onPath), ...HOMES]]],
  },
  driver: {
    name: 'ChromeDriver',
    option: 'driverPath',
    variable: 'CHROMEDRIVER_PATH',
    usualPlaces: () => [
      ['the chromedriver package', packagedDriver()],
      ['PATH', onPath('chromedriver')],
    ],
  },
  versionsMatch: true,
  howToInstall:
    'Install Chrome or Chromium and a ChromeDriver of the same major version (on Debian: apt-get install chromium chromium-driver)',
  driverArgs: ['--port=0'],
  announcement: /started successfully on port (\d+)\./,

  capabilities({ headless, windowSize, args, protocol, binary, workspace }) {
    const flags = [
      ...FLAGS,
      `--window-size=${windowSize.width},${windowSize.height}`,
      `--user-data-dir=${join(workspace.folder, 'profile')}`,
    ];
    if (headless) flags.push('--headless', '--disable-gpu');
    // Chrome's sandbox refuses to run as root.
    if (process.getuid?.() === 0) flags.push('--no-sandbox');
    return {
      browserName: 'chrome',
      ...(protocol === 'classic' && { 'goog:loggingPrefs': { browser: 'ALL' } }),
      'goog:chromeOptions': {
        ...(binary && { binary }),
        args: [...flags, ...args],
        prefs: { 'download.default_directory': workspace.downloads },
      },
    };
  },

  // Without a list of allowed addresses, it listens on loopback alone.
  driverCapabilities: (spawnOpts) => ({
    'wdio:chromedriverOptions': { allowedIps: [], allowedOrigins: [], spawnOpts } as WebdriverIO.ChromedriverOptions,
  }),
};

/** Loading the package would change `PATH`, so it is only located. */
function packagedDriver(): string[] {
  for (const from of [join(process.cwd(), 'package.json'), import.meta.filename]) {
    try {
      return [
        join(
          dirname(createRequire(from).resolve('chromedriver')),
          'chromedriver',
          IS_WINDOWS ? 'chromedriver.exe' : 'chromedriver',
        ),
      ];
    } catch {
      // It is an optional peer.
    }
  }
  return [];
}
