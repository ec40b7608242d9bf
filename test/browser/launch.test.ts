import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'expect';
import { Actor, BrowserError, BrowseTheWeb, Open, Question, WaitUntil } from '../../src/index.js';
import { rejection } from '../support/browser.js';
import { folderWith, isRunning, node, ROOT } from '../support/processes.js';

const fake = (output, rest = '') => `#!/bin/sh\nif [ "$1" = --version ]; then echo "${output}"; exit; fi\n${rest}`;

/** Starts Chrome in a process of its own, prints the ids of driver and browser, and then does as told. */
const program = (ending) => `
  import { execFileSync } from 'node:child_process';
  import { Actor, BrowseTheWeb } from '${join(ROOT, 'dist/index.js')}';
  const joe = Actor.named('Joe').whoCan(BrowseTheWeb.withChrome({ download: false }));
  const pid = (await BrowseTheWeb.as(joe).browser()).capabilities['goog:processID'];
  console.log('pids', pid, Number(execFileSync('ps', ['-o', 'ppid=', '-p', String(pid)])));
  ${ending}`;

const eventually = (description, find) =>
  Actor.named('The test').attemptsTo(WaitUntil(Question.about(description, find), []).forAtMost(30_000));

describe('a browser that Stagecue started', () => {
  const IDLE = 'setInterval(() => {}, 1000)';
  for (const [ending, code, signal, exit] of [
    ['dismiss()', 'await joe.dismiss()', undefined, { code: 0 }],
    ['an uncaught error', 'throw new Error("oops")', undefined, { code: 1 }],
    ['the end of a program that forgets it', '', undefined, { code: 0 }],
    ['Ctrl-C', IDLE, 'SIGINT', { signal: 'SIGINT' }],
    ['SIGKILL', IDLE, 'SIGKILL', { signal: 'SIGKILL' }],
  ]) {
    it(`is gone, with its driver and profile, after ${ending}`, async () => {
      using temporary = folderWith();
      const { child, saw, ended } = node(['--input-type=module', '-e', program(code)], {
        env: { TMPDIR: temporary.path },
      });
      const pids = (await saw(/pids (\d+) (\d+)/)).slice(1);
      if (signal) {
        expect(readdirSync(temporary.path).some((name) => existsSync(join(temporary.path, name, 'profile')))).toBe(
          true,
        );
        child.kill(signal);
      }
      expect(await ended).toMatchObject(exit);
      if (signal !== 'SIGKILL') expect(readdirSync(temporary.path)).toEqual([]);
      await eventually('what is left', () => [...pids.filter(isRunning), ...readdirSync(temporary.path)]);
    });
  }

  it("has the features that the user's flags disable disabled beside ours", async () => {
    await using joe = Actor.named('Joe').whoCan(BrowseTheWeb.withChrome({ args: ['--disable-features=Translate'] }));
    const browser = await BrowseTheWeb.as(joe).browser();
    const { arguments: flags } = await browser.sendCommandAndGetResult('Browser.getBrowserCommandLine', {});
    const disabled = flags.findLast((flag) => flag.startsWith('--disable-features=')).split(/[=,]/);
    expect(disabled).toEqual(expect.arrayContaining(['Translate', 'WebUIOmniboxPopup']));
  });

  it('holds a program open while a BiDi command is on its way', async () => {
    const code = `import { Actor, BrowseTheWeb, RunScript } from './dist/index.js';
      const joe = Actor.named('Joe').whoCan(BrowseTheWeb.withChrome({ viewport: { width: 500, height: 400 } }));
      console.log('width ' + await joe.asks(RunScript('return innerWidth')));`;
    expect(await node(['--input-type=module', '-e', code]).ended).toMatchObject({ code: 0, output: 'width 500\n' });
  });
});

describe('a browser that cannot start', () => {
  async function failure(options, env = {}, factory = 'withChrome') {
    const before = { ...process.env };
    Object.assign(process.env, { CHROME_PATH: '', CHROMEDRIVER_PATH: '', ...env });
    await using joe = Actor.named('Joe').whoCan(BrowseTheWeb[factory]({ download: false, ...options }));
    try {
      return await rejection(joe.attemptsTo(Open.browserOn('about:blank')));
    } finally {
      for (const name of ['CHROME_PATH', 'CHROMEDRIVER_PATH']) delete process.env[name];
      Object.assign(process.env, before);
    }
  }

  it('says what was tried and how to mend it, when the driver is of the wrong version', async () => {
    using bin = folderWith({ chromium: fake('Chromium 150.0.1.2'), chromedriver: fake('ChromeDriver 149.0.1.2') });
    expect(await failure({}, { PATH: bin.path })).toEqual(
      new BrowserError(`No ChromeDriver that fits the browser was found, and downloads are off.

Tried:
  Chrome from the option chromePath: not set
  Chrome from CHROME_PATH: not set
  Chrome from PATH and the usual folders: ${bin.file('chromium')} is version 150
  ChromeDriver from the option driverPath: not set
  ChromeDriver from CHROMEDRIVER_PATH: not set
  ChromeDriver from the chromedriver package: not found
  ChromeDriver from PATH: ${bin.file('chromedriver')} is version 149, but Chrome is version 150

Install Chrome or Chromium and a ChromeDriver of the same major version (on Debian: apt-get install chromium chromium-driver),
or name them in the options chromePath and driverPath, or in CHROME_PATH and CHROMEDRIVER_PATH.`),
    );
  });

  it('says the same of Firefox', async () => {
    using bin = folderWith({ 'firefox-esr': fake('Mozilla Firefox 150.1.0esr') });
    expect(await failure({}, { PATH: bin.path }, 'withFirefox')).toEqual(
      new BrowserError(`No geckodriver was found, and downloads are off.

Tried:
  Firefox from the option firefoxPath: not set
  Firefox from FIREFOX_PATH: not set
  Firefox from PATH and the usual folders: ${bin.file('firefox-esr')} is version 150
  geckodriver from the option driverPath: not set
  geckodriver from GECKODRIVER_PATH: not set
  geckodriver from PATH: not found

Install Firefox and geckodriver,
or name them in the options firefoxPath and driverPath, or in FIREFOX_PATH and GECKODRIVER_PATH.`),
    );
  });

  for (const [layout, files, version] of [
    ['one version', { '150.0.1.2/chrome.dll': '' }, 150],
    ['an old version left behind', { '99.0.1.2/chrome.dll': '', '150.0.1.2.manifest': '' }, 150],
    ['an update that is yet to be applied', { '150.0.1.2/a': '', '151.0.1.2/a': '', 'new_chrome.exe': '' }, 150],
  ]) {
    it(`learns the version of Chrome for Windows without running it, with ${layout}`, async () => {
      using home = folderWith({
        ...files,
        'chrome.exe': fake('Chrome 1.0.0.0'),
        driver: fake('ChromeDriver 149.0.1.2'),
      });
      const { message } = await failure({ chromePath: home.file('chrome.exe'), driverPath: home.file('driver') });
      expect(message).toContain(`driver is version 149, but Chrome is version ${version}`);
    });
  }

  it('starts a driver again that found its port taken', async () => {
    const once =
      'if [ -e "$0.ran" ]; then echo Second try; else : > "$0.ran"; echo IPv4 port not available.; fi; exit 1';
    using bin = folderWith({
      chromium: fake('Chromium 150.0.1.2'),
      chromedriver: fake('ChromeDriver 150.0.1.2', once),
    });
    expect((await failure({}, { PATH: bin.path })).message).toMatch(/^Chrome did not start: .* Second try/);
  });

  it('says so when there is none, and never looks past one that the user named', async () => {
    using empty = folderWith();
    expect((await failure({}, { PATH: empty.path })).message).toMatch(/^No Chrome was found, and downloads are off\./);
    expect((await failure({ chromePath: '/no/chrome' })).message).toMatch(
      /^The Chrome named in the option chromePath cannot be used\.[^]*\/no\/chrome is not an executable file/,
    );
    expect((await failure({}, { CHROMEDRIVER_PATH: '/no/driver' })).message).toMatch(
      /^The ChromeDriver named in CHROMEDRIVER_PATH cannot be used\./,
    );
  });

  for (const [version, chosen] of [
    [150, 'package'],
    [149, 'PATH'],
  ]) {
    it(`takes the driver from ${chosen} when the chromedriver package has version ${version}, and quotes it`, async () => {
      using project = folderWith({
        'bin/chromium': fake('Chromium 150.0.1.2'),
        'bin/chromedriver': fake('ChromeDriver 150.0.1.2', 'echo I am from PATH; exit 3'),
        'node_modules/chromedriver/package.json': '{ "main": "lib/chromedriver.js" }',
        'node_modules/chromedriver/lib/chromedriver.js': '',
        'node_modules/chromedriver/lib/chromedriver/chromedriver': fake(
          `ChromeDriver ${version}.0.1.2`,
          'echo I am from package; exit 3',
        ),
      });
      const { stderr } = await node(['--input-type=module', '-e', program('')], {
        cwd: project.path,
        env: { PATH: project.file('bin'), CHROME_PATH: '', CHROMEDRIVER_PATH: '' },
      }).ended;
      expect(stderr).toMatch(new RegExp(`Chrome did not start: .*chromedriver ended with code 3. I am from ${chosen}`));
    });
  }
});
