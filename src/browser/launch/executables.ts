import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { BrowserError } from '../errors.js';

export interface Executable {
  path: string;
  /** Chrome on Windows does not tell its version. */
  major: number | undefined;
}

/** What the search found, and each place that it tried, in words. */
export interface Search {
  chrome?: Executable;
  driver?: Executable;
  tried: string[];
}

const IS_WINDOWS = process.platform === 'win32';
const CHROME_NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];
const CHROME_HOMES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => {
    const folder = process.env[name];
    return folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [];
  }),
];

export function launchError(problem: string, tried: string[]): BrowserError {
  return new BrowserError(
    [
      problem,
      '',
      'Tried:',
      ...tried.map((line) => `  ${line}`),
      '',
      'Install Chrome or Chromium and a ChromeDriver of the same major version (on Debian: apt-get install chromium chromium-driver),',
      'or name them in the options chromePath and driverPath, or in CHROME_PATH and CHROMEDRIVER_PATH.',
    ].join('\n'),
  );
}

/** Looks in the options, the environment, the `chromedriver` package and `PATH`. A path that the user named must work. */
export async function findExecutables(options: { chromePath?: string; driverPath?: string }): Promise<Search> {
  const tried: string[] = [];

  async function first(
    what: string,
    given: [string, string | undefined][],
    usual: [string, string[]][],
    major?: number,
  ): Promise<Executable | undefined> {
    const check = async (source: string, path: string): Promise<Executable | undefined> => {
      const found = isExecutable(path) ? { path, major: await majorVersionOf(path, what) } : undefined;
      const fits = found && (major === undefined || found.major === major);
      const verdict = !found
        ? 'is not an executable file'
        : `is version ${found.major ?? 'unknown'}${fits ? '' : `, but Chrome is version ${major}`}`;
      tried.push(`${what} from ${source}: ${path} ${verdict}`);
      return fits ? found : undefined;
    };
    for (const [source, path] of given) {
      if (path)
        return (
          (await check(source, path)) ??
          Promise.reject(launchError(`The ${what} named in ${source} cannot be used.`, tried))
        );
      tried.push(`${what} from ${source}: not set`);
    }
    for (const [source, paths] of usual) {
      const present = paths.filter(isExecutable);
      if (present.length === 0) tried.push(`${what} from ${source}: not found`);
      for (const path of present) {
        const found = await check(source, path);
        if (found) return found;
      }
    }
    return undefined;
  }

  const chrome = await first(
    'Chrome',
    [
      ['the option chromePath', options.chromePath],
      ['CHROME_PATH', process.env.CHROME_PATH],
    ],
    [['PATH and the usual folders', [...CHROME_NAMES.flatMap(onPath), ...CHROME_HOMES]]],
  );
  const driver = await first(
    'ChromeDriver',
    [
      ['the option driverPath', options.driverPath],
      ['CHROMEDRIVER_PATH', process.env.CHROMEDRIVER_PATH],
    ],
    // npm puts the package's wrapper on PATH, whether or not its binary was downloaded.
    [
      ['the chromedriver package', packagedDriver()],
      ['PATH', onPath('chromedriver').filter((path) => !path.includes('node_modules'))],
    ],
    chrome?.major,
  );
  return { chrome, driver, tried };
}

function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, IS_WINDOWS ? `${name}.exe` : name));
}

/** Loading the package would change `PATH`, so it is only located. */
function packagedDriver(): string[] {
  for (const from of [join(process.cwd(), 'package.json'), import.meta.url]) {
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

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function majorVersionOf(path: string, what: string): Promise<number | undefined> {
  if (IS_WINDOWS && what === 'Chrome') return undefined;
  const { stdout } = await promisify(execFile)(path, ['--version'], { timeout: 20_000 }).catch(() => ({ stdout: '' }));
  const major = /(\d+)\.\d+\.\d+/.exec(stdout)?.[1];
  return major === undefined ? undefined : Number(major);
}
