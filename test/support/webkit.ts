import { BrowseTheWeb } from '../../src/index.js';

/** A session on the WebKitWebDriver that `npm run test:webkit` has started. */
export function webKit(options) {
  const capabilities = { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true };
  return BrowseTheWeb.remote({ hostname: '127.0.0.1', port: Number(process.env.WEBKIT_PORT), capabilities }, options);
}
