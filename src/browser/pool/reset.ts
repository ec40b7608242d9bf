import type { Browser } from 'webdriverio';
import { untracked } from '../port/driver.js';
import type { Session } from '../session.js';

const STORES = 'local_storage,indexeddb,cache_storage,service_workers,file_systems';

const CLEAR_STORAGE = `
  try { localStorage.clear(); sessionStorage.clear() } catch { return }
  return indexedDB.databases().then((all) => { for (const { name } of all) indexedDB.deleteDatabase(name) })`;

/** Leaves a browser as a new visitor would find it: one blank tab, and no cookies, storage or cached pages. */
export function reset(session: Session): Promise<void> {
  return session.run(async (driver) => {
    // WebdriverIO is to hear only of the tab that stays.
    const quiet = untracked(driver);
    const old = await driver.getWindowHandles();
    for (const handle of old) {
      await quiet.switchToWindow(handle);
      while ((await session.dialogText()) !== undefined) await driver.dismissAlert();
      if (!driver.isChromium) await clearCurrentOrigin(driver);
    }
    await driver.releaseActions();

    // A new tab has no history, session storage or scripts still at work.
    const { handle: fresh } = await driver.createWindow('tab');
    for (const handle of old.toReversed()) {
      if (old.length > 1) await quiet.switchToWindow(handle);
      await quiet.closeWindow();
    }
    await driver.switchToWindow(fresh);

    if (driver.isChromium) {
      await driver.sendCommand('Network.clearBrowserCookies', {});
      await driver.sendCommand('Network.clearBrowserCache', {});
      await driver.sendCommand('Storage.clearDataForOrigin', { origin: '*', storageTypes: STORES });
    } else {
      // WebDriver itself can clear only the origin that it is on. Any address there will do.
      for (const origin of session.origins) {
        await driver.navigateTo(`${origin}/.stagecue-reset`);
        await clearCurrentOrigin(driver);
      }
      await driver.navigateTo('about:blank');
    }
    await session.console.clear();
    session.origins.clear();
    session.visitedWindows = [];
  });
}

async function clearCurrentOrigin(driver: Browser): Promise<void> {
  await driver.deleteAllCookies();
  await driver.executeScript(CLEAR_STORAGE, []);
}
