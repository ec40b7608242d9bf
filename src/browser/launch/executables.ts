import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { BrowserError } from '../errors.js';
import type { Product, Program } from './product.js';

export interface Executable {
  path: string;
  major: number | undefined;
}

/** What the search found, and each place that it tried, in words. */
export interface Search {
  browser?: Executable;
  driver?: Executable;
  tried: string[];
}

export const IS_WINDOWS = process.platform === 'win32';

export function launchError(
  { browser, driver, howToInstall }: Product,
  problem: string,
  tried: string[],
): BrowserError {
  return new BrowserError(
    [
      problem,
      '',
      'Tried:',
      ...tried.map((line) => `  ${line}`),
      '',
      `${howToInstall},`,
      `or name them in the options ${browser.option} and ${driver.option}, or in ${browser.variable} and ${driver.variable}.`,
    ].join('\n'),
  );
}

/** Looks in the options, the environment and the usual places. A path that the user named must work. */
export async function findExecutables(product: Product, options: object): Promise<Search> {
  const tried: string[] = [];

  async function find(program: Program, major?: number): Promise<Executable | undefined> {
    const { name, option, variable } = program;
    const check = async (source: string, path: string): Promise<Executable | undefined> => {
      const versionOf = program === product.browser ? versionOfBrowser : versionPrintedBy;
      const found = isExecutable(path) ? { path, major: await versionOf(path) } : undefined;
      const fits = found && (major === undefined || found.major === major);
      const verdict = !found
        ? 'is not an executable file'
        : `is version ${found.major ?? 'unknown'}${fits ? '' : `, but ${product.browser.name} is version ${major}`}`;
      tried.push(`${name} from ${source}: ${path} ${verdict}`);
      return fits ? found : undefined;
    };
    const given = {
      [`the option ${option}`]: (options as Record<string, string | undefined>)[option],
      [variable]: process.env[variable],
    };
    for (const [source, path] of Object.entries(given)) {
      const found = path ? await check(source, path) : void tried.push(`${name} from ${source}: not set`);
      if (found) return found;
      if (path) throw launchError(product, `The ${name} named in ${source} cannot be used.`, tried);
    }
    for (const [source, paths] of program.usualPlaces()) {
      const present = paths.filter(isExecutable);
      if (present.length === 0) tried.push(`${name} from ${source}: not found`);
      for (const path of present) {
        const found = await check(source, path);
        if (found) return found;
      }
    }
    return undefined;
  }

  const browser = await find(product.browser);
  return { browser, driver: await find(product.driver, product.versionsMatch ? browser?.major : undefined), tried };
}

/** npm puts a package's wrapper on `PATH` whether or not its binary was downloaded, so those do not count. */
export function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder && !folder.includes('node_modules'));
  return folders.map((folder) => join(folder, IS_WINDOWS ? `${name}.exe` : name));
}

/** Where Windows installs a program, for all users or for one. */
export function underProgramFolders(path: string): string[] {
  const folders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);
  return folders.map((folder) => join(folder, path));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function versionPrintedBy(path: string): Promise<number | undefined> {
  const { stdout } = await promisify(execFile)(path, ['--version'], { timeout: 20_000 }).catch(() => ({ stdout: '' }));
  const major = /(\d+)\.\d+/.exec(stdout)?.[1];
  return major === undefined ? undefined : Number(major);
}

/** On Windows, a browser that is asked for its version opens a window. The files beside it tell too. */
async function versionOfBrowser(path: string): Promise<number | undefined> {
  if (!/\.exe$/i.test(path)) return versionPrintedBy(path);
  const folder = dirname(path);
  const names = await readdir(folder).catch((): string[] => []);
  const ofFirefox = /^Version=(\d+)/m.exec(
    await readFile(join(folder, 'application.ini'), 'utf8').catch(() => ''),
  )?.[1];
  // Chrome has a folder or a manifest for each version. A newer one is in use only once the update's executable has taken its place.
  const ofChrome = names.flatMap((name) => /^(\d+)(?:\.\d+){3}(?:\.manifest)?$/.exec(name)?.[1] ?? []);
  const majors = (ofFirefox ? [ofFirefox] : ofChrome).map(Number).sort((a, b) => a - b);
  return majors.at(names.includes('new_chrome.exe') ? 0 : -1);
}
