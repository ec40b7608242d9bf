import { attach } from 'webdriverio';

/** The session that `npm run test:webkit` has started. */
export function webKitBrowser() {
  const { port, sessionId, capabilities } = JSON.parse(process.env.WEBKIT_SESSION);
  return attach({ sessionId, capabilities, hostname: '127.0.0.1', port, logLevel: 'silent' });
}
