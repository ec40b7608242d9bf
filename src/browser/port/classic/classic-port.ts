import type { Browser } from 'webdriverio';
import type { Port } from '../port.js';
import { Commands } from './commands.js';
import { ClassicConsole } from './console.js';
import { ClassicDialogs } from './dialogs.js';
import { ClassicFrames } from './frames.js';
import { ClassicInput } from './input.js';
import { ClassicScripts } from './scripts.js';
import { ClassicStorage } from './storage.js';
import { ClassicWindows } from './windows.js';

export interface ClassicPort extends Port {
  readonly commands: Commands;
  readonly input: ClassicInput;
}

export function classicPort(browser: Browser): ClassicPort {
  const commands = new Commands(browser);
  const dialogs = new ClassicDialogs(commands);
  const frames = new ClassicFrames(commands, dialogs);
  const windows = new ClassicWindows(commands, frames);
  return {
    commands,
    dialogs,
    frames,
    windows,
    scripts: new ClassicScripts(commands, dialogs),
    input: new ClassicInput(commands, dialogs),
    storage: new ClassicStorage(commands, windows, dialogs),
    console: new ClassicConsole(commands),
    release: () => commands.release(),
  };
}
