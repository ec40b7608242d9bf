import type { Browser } from 'webdriverio';
import { bidiPort } from './bidi/bidi-port.js';
import { classicPort } from './classic/classic-port.js';
import type { Port } from './port.js';
import { unwrapped } from './webdriverio/views.js';

export function openPort(browser: Browser): Port {
  return (browser.isBidi ? bidiPort : classicPort)(unwrapped(browser));
}
