import type { Size } from '../../plan/query.js';
import type { Workspace } from './workspace.js';

/** How to start a browser. */
export interface LaunchOptions {
  /** Whether to run without a window. The default is true. */
  headless?: boolean;
  /** The window's size in CSS pixels. The default is 1280 × 800. */
  windowSize?: Size;
  /** More flags for the browser, such as `'--lang=de'` for Chrome. */
  args?: readonly string[];
  /** The driver's executable. The default is `CHROMEDRIVER_PATH` or `GECKODRIVER_PATH`, or else one that is installed and fits. */
  driverPath?: string;
  /** Whether WebdriverIO may download a browser or driver that was not found. The default is true. */
  download?: boolean;
  /** The WebDriver protocol to speak. The default is `'bidi'`. */
  protocol?: 'bidi' | 'classic';
}

/** A browser or a driver, and where to look for it. */
export interface Program {
  name: string;
  option: string;
  variable: string;
  /** The paths to try if the user has named none, by where they come from. */
  usualPlaces(): [source: string, paths: string[]][];
}

export interface Setup extends Required<Pick<LaunchOptions, 'headless' | 'windowSize' | 'args' | 'protocol'>> {
  /** The browser's executable, unless WebdriverIO is to download one. */
  binary: string | undefined;
  workspace: Workspace;
}

/** All that differs between the browsers that Stagecue can start. */
export interface Product {
  browser: Program;
  driver: Program;
  /** Whether the driver must have the browser's major version. */
  versionsMatch: boolean;
  howToInstall: string;
  /** These make the driver listen on a free port of the loopback interface. */
  driverArgs: string[];
  /** Finds that port in what the driver prints. */
  announcement: RegExp;
  capabilities(setup: Setup): WebdriverIO.Capabilities;
  /** The capabilities that have WebdriverIO start a driver with these options for its process. */
  driverCapabilities(spawnOpts: object): WebdriverIO.Capabilities;
}
