import { BrowserError } from '../../errors.js';
import { MOST_CONSOLE_MESSAGES, type Console, type ConsoleMessage } from '../port.js';
import type { Commands } from './commands.js';

const LEVELS: Record<string, ConsoleMessage['level']> = { DEBUG: 'debug', WARNING: 'warn', SEVERE: 'error' };

/** Only ChromeDriver keeps a log for a classic session. */
export class ClassicConsole implements Console {
  private messages: ConsoleMessage[] = [];

  constructor(private readonly commands: Commands) {}

  async read(): Promise<ConsoleMessage[]> {
    if (!this.commands.driver.isChromium)
      throw new BrowserError('This driver gives no console messages: that takes a BiDi session, or ChromeDriver.');
    const entries = await this.commands.anywhere((driver) => driver.getLogs('browser'));
    const news = (entries as { level: string; message: string }[]).map(({ level, message }): ConsoleMessage => ({
      level: LEVELS[level] ?? 'info',
      text: textOf(message),
    }));
    this.messages = [...this.messages, ...news].slice(-MOST_CONSOLE_MESSAGES);
    return [...this.messages];
  }

  async clear(): Promise<void> {
    if (this.commands.driver.isChromium) await this.read();
    this.messages = [];
  }
}

/** ChromeDriver writes the source position, and then each argument as JSON. */
function textOf(entry: string): string {
  const rest = entry.replace(/^\S+ \d+:\d+ /, '');
  if (rest.startsWith('Uncaught ')) return rest.slice('Uncaught '.length);
  return rest === entry
    ? entry
    : rest.replace(
        /"(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})*"/gi,
        (json) => JSON.parse(json.replace(/\p{Cc}/gu, ' ')) as string,
      );
}
