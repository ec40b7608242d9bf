import { zipSync } from 'fflate';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Browser } from 'webdriverio';
import { BrowserError } from '../../errors.js';

const LOOPBACK = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[?::1\]?)$/;

/**
 * A path at which the browser can read the file. Behind a Selenium Grid or on another host, that
 * takes Selenium's upload command, which only some versions of WebdriverIO wrap.
 */
export async function pathForBrowser(driver: Browser, path: string): Promise<string> {
  const {
    protocol = 'http',
    hostname = 'localhost',
    port,
    path: prefix = '',
    headers,
    queryParams,
    user,
    key,
  } = driver.options;
  const isGrid = Object.keys(driver.capabilities).some((name) => name.startsWith('se:'));
  if (!isGrid && LOOPBACK.test(hostname)) return path;
  if ((await stat(path)).isDirectory())
    throw new BrowserError(`WebDriver can send files to a browser on another machine, but not the folder ${path}.`);

  const url = new URL(
    `${protocol}://${hostname}${port ? `:${port}` : ''}${prefix.replace(/\/$/, '')}/session/${driver.sessionId}/se/file`,
  );
  url.search = new URLSearchParams(queryParams).toString();
  const archive = zipSync({ [basename(path)]: await readFile(path) });
  const response = await fetch(url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json; charset=utf-8',
      ...(user && key && { authorization: `Basic ${btoa(`${user}:${key}`)}` }),
      ...headers,
    },
    body: JSON.stringify({ file: Buffer.from(archive).toString('base64') }),
  });
  const { value } = (await response.json().catch(() => ({}))) as { value?: string | { message?: string } };
  if (typeof value === 'string') return value;
  throw new BrowserError(
    `${hostname} did not take the file ${basename(path)}: ${value?.message ?? `status ${response.status}`}`,
  );
}
