import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { remote } from 'webdriverio';
import { chrome as product } from '../dist/browser/launch/chrome.js';
import { startDriver } from '../dist/browser/launch/driver-process.js';
import { findExecutables } from '../dist/browser/launch/executables.js';
import { Workspace } from '../dist/browser/launch/workspace.js';
import { DirectRoute } from '../dist/browser/port/webdriverio/direct-route.js';
import { delayProxy } from './delay-proxy.mjs';
import { floor } from './peers/floor.mjs';
import { playwright } from './peers/playwright.mjs';
import { selenium } from './peers/selenium.mjs';
import { serenity } from './peers/serenity.mjs';
import { stagecue } from './peers/stagecue.mjs';
import { webdriverio } from './peers/webdriverio.mjs';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--window-size=1280,800',
];
if (process.getuid?.() === 0) FLAGS.push('--no-sandbox');

/** Sends a session's BiDi socket through the proxy too. */
function through({ port }) {
  function transformResponse(response) {
    const capabilities = response.body?.value?.capabilities;
    if (capabilities?.webSocketUrl)
      capabilities.webSocketUrl = capabilities.webSocketUrl.replace(/\/\/[^/]+/, `//127.0.0.1:${port}`);
    return response;
  }
  return { options: { transformResponse } };
}

/**
 * Starts three windows of one Chromium: a BiDi session, a classic session, and Playwright's.
 * Peers that speak the same protocol share a window, and so measure the very same page.
 */
export async function startRig(roundTrip) {
  const { browser: chrome, driver } = await findExecutables(product, {});
  const workspace = new Workspace();
  const closers = [() => workspace.destroy()];
  const reach = async (port) => {
    if (!roundTrip) return { port };
    const proxy = await delayProxy(port, roundTrip);
    closers.push(proxy.close);
    return proxy;
  };
  const driverPort = await startDriver(product, driver.path, workspace);

  async function webDriverWindow(isClassic) {
    const wire = await reach(driverPort);
    const route = roundTrip ? through(wire) : new DirectRoute();
    const capabilities = {
      browserName: 'chrome',
      unhandledPromptBehavior: 'ignore',
      'wdio:enforceWebDriverClassic': isClassic,
      'goog:chromeOptions': { binary: chrome.path, args: FLAGS },
    };
    const options = { hostname: '127.0.0.1', port: wire.port, logLevel: 'silent', capabilities };
    const browser = await remote({ ...options, ...route.options }, route.modifier);
    closers.push(() => browser.deleteSession());
    const window = {
      browser,
      wire,
      commands: 0,
      open: (url) => browser.navigateTo(url),
      evaluate: (code) => browser.executeScript(`return ${code}`, []),
    };
    for (const event of ['command', 'bidiCommand']) browser.on(event, () => window.commands++);
    return window;
  }

  async function playwrightWindow() {
    const profile = join(workspace.folder, 'playwright');
    const args = [...FLAGS, ...(roundTrip ? ['--remote-debugging-port=0'] : [])];
    let context = await chromium.launchPersistentContext(profile, {
      executablePath: chrome.path,
      args,
      viewport: null,
    });
    closers.push(context.close.bind(context));
    let wire;
    if (roundTrip) {
      const [port, path] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n');
      wire = await reach(Number(port));
      [context] = (await chromium.connectOverCDP(`ws://127.0.0.1:${wire.port}${path}`)).contexts();
    }
    const [page] = context.pages();
    return { page, wire, open: (url) => page.goto(url), evaluate: (code) => page.evaluate(code) };
  }

  const [bidi, classic, own] = [await webDriverWindow(false), await webDriverWindow(true), await playwrightWindow()];
  return {
    version: bidi.browser.capabilities.browserVersion,
    peers: [
      { name: 'Stagecue', window: bidi, ...stagecue(bidi) },
      { name: 'Stagecue, classic', window: classic, ...stagecue(classic) },
      { name: 'Floor', window: bidi, ...(await floor(bidi)) },
      { name: 'Floor, classic', window: classic, ...(await floor(classic)) },
      { name: 'Playwright', window: own, ...playwright(own) },
      { name: 'Playwright, waitForFunction', window: own, wait: playwright(own).waitForFunction },
      { name: 'WebdriverIO', window: bidi, perElement: true, ...webdriverio(bidi) },
      { name: 'selenium-webdriver', window: classic, perElement: true, ...selenium(classic) },
      { name: 'Serenity/JS', window: bidi, perElement: true, ...serenity(bidi) },
    ],
    async close() {
      for (const close of closers.reverse()) await close();
    },
  };
}
