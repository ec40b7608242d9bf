import { join } from 'node:path';
import { ensureSystemPackages } from '../../scripts/provision.mjs';
import { runBrowserSuite } from '../suite.mjs';

ensureSystemPackages({ 'firefox-esr': 'firefox-esr' });

const GECKODRIVER_PATH = process.env.GECKODRIVER_PATH || join(import.meta.dirname, 'driver.mjs');
const protocols = process.env.TEST_BROWSER
  ? [process.env.TEST_BROWSER]
  : process.argv.includes('--short')
    ? ['bidi']
    : ['bidi', 'classic'];

for (const TEST_BROWSER of protocols) {
  console.log(`Firefox, ${TEST_BROWSER} session`);
  runBrowserSuite(process.execPath, { TEST_BROWSER, TEST_PRODUCT: 'firefox', GECKODRIVER_PATH });
}
