import type { Browser } from 'webdriverio';
import { classicPort } from '../classic/classic-port.js';
import { ClassicWindows } from '../classic/windows.js';
import type { Port } from '../port.js';
import { Calls } from './calls.js';
import { BidiConsole } from './console.js';
import { Contexts } from './contexts.js';
import { Events } from './events.js';
import { BidiFrames } from './frames.js';
import { BidiInput } from './input.js';
import { BidiScripts } from './scripts.js';

/** Scripts, input and events go over BiDi. Windows, dialogs and cookies stay with the classic session, which the user's calls share. */
export function bidiPort(browser: Browser): Port {
  const classic = classicPort(browser);
  const { commands, dialogs, storage } = classic;
  const events = new Events(browser);
  const calls = new Calls(browser, commands, dialogs, events);
  const contexts = new Contexts(commands, calls, events);
  const frames = new BidiFrames(commands, contexts, classic.frames);
  return {
    dialogs,
    storage,
    frames,
    windows: new ClassicWindows(commands, frames),
    scripts: new BidiScripts(calls, contexts, classic.scripts),
    input: new BidiInput(commands, calls, contexts, dialogs, classic.input, events),
    console: new BidiConsole(browser, events),
    release() {
      events.release();
      classic.release();
    },
  };
}
