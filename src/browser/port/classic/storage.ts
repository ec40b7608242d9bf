import type { Browser } from 'webdriverio';
import type { Cookie, Dialogs, Storage, Windows } from '../port.js';
import { untracked } from '../webdriverio/views.js';
import type { Commands } from './commands.js';

const STORES = 'local_storage,indexeddb,cache_storage,service_workers,file_systems';

const CLEAR_STORAGE = `
  try { localStorage.clear(); sessionStorage.clear() } catch { return }
  return indexedDB.databases().then((all) => { for (const { name } of all) indexedDB.deleteDatabase(name) })`;

export class ClassicStorage implements Storage {
  constructor(
    private readonly commands: Commands,
    private readonly windows: Windows,
    private readonly dialogs: Dialogs,
  ) {}

  cookies(): Promise<Cookie[]> {
    return this.commands.inCurrentFrame((driver) => driver.getAllCookies()) as Promise<Cookie[]>;
  }

  setCookie(cookie: Cookie): Promise<void> {
    return this.commands.inCurrentFrame((driver) => driver.addCookie(cookie));
  }

  removeCookies(name?: string): Promise<void> {
    return this.commands.inCurrentFrame((driver) =>
      name === undefined ? driver.deleteAllCookies() : driver.deleteCookie(name),
    );
  }

  async reset(origins: Iterable<string>): Promise<void> {
    const { commands, windows, dialogs } = this;
    const { isChromium } = commands.driver;
    // WebdriverIO is to hear only of the tab that stays.
    const visit = (window: string): Promise<void> =>
      commands.anywhere((driver) => untracked(driver).switchToWindow(window));

    const old = await windows.all();
    commands.forgetPlace();
    for (const window of old) {
      await visit(window);
      while ((await dialogs.text()) !== undefined) await dialogs.dismiss();
      if (!isChromium) await commands.anywhere(clearCurrentOrigin);
    }
    await commands.anywhere((driver) => driver.releaseActions());

    // A new tab has no history, session storage or scripts still at work.
    const fresh = await windows.openTab();
    for (const window of old.toReversed()) {
      if (old.length > 1) await visit(window);
      await windows.close();
    }
    await windows.switchTo(fresh);
    await windows.activate();
    await commands.anywhere((driver) => (isChromium ? clearEverything(driver) : clearOrigins(driver, origins)));
  }
}

async function clearEverything(driver: Browser): Promise<void> {
  await driver.sendCommand('Network.clearBrowserCookies', {});
  await driver.sendCommand('Network.clearBrowserCache', {});
  await driver.sendCommand('Storage.clearDataForOrigin', { origin: '*', storageTypes: STORES });
}

/** WebDriver itself can clear only the origin that it is on. Any address there will do. */
async function clearOrigins(driver: Browser, origins: Iterable<string>): Promise<void> {
  for (const origin of origins) {
    await driver.navigateTo(`${origin}/.stagecue-reset`);
    await clearCurrentOrigin(driver);
  }
  await driver.navigateTo('about:blank');
}

async function clearCurrentOrigin(driver: Browser): Promise<void> {
  await driver.deleteAllCookies();
  await driver.executeScript(CLEAR_STORAGE, []);
}
