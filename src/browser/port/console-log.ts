import type { Browser } from 'webdriverio';
import { BrowserError } from '../errors.js';

/** Something that the page wrote to its console, or an error that it did not catch. */
export interface ConsoleMessage {
  readonly level: 'debug' | 'info' | 'warn' | 'error';
  readonly text: string;
}

const MOST_MESSAGES = 1000;
const CHROME_LEVELS: Record<string, ConsoleMessage['level']> = { DEBUG: 'debug', WARNING: 'warn', SEVERE: 'error' };

/** The latest console messages: from BiDi's events, or on a classic session from ChromeDriver's log. */
export class ConsoleLog {
  private messages: ConsoleMessage[] = [];

  private readonly onEntry = ({ level, text }: { level: ConsoleMessage['level']; text: string | null }): void => {
    if (!text?.startsWith('[WDIO]')) this.add({ level, text: text ?? '' });
  };

  constructor(private readonly driver: Browser) {
    // WebdriverIO subscribes to this event in every BiDi session.
    if (driver.isBidi) driver.on('log.entryAdded', this.onEntry as () => void);
  }

  release(): void {
    if (this.driver.isBidi) this.driver.off('log.entryAdded', this.onEntry as () => void);
  }

  async read(): Promise<ConsoleMessage[]> {
    if (this.driver.isBidi) {
      // A round trip lets the events that are on their way arrive.
      await this.driver.browsingContextGetTree({ maxDepth: 0 });
    } else if (this.driver.isChromium) {
      for (const { level, message } of (await this.driver.getLogs('browser')) as { level: string; message: string }[]) {
        this.add({ level: CHROME_LEVELS[level] ?? 'info', text: textOf(message) });
      }
    } else {
      throw new BrowserError('This driver gives no console messages: that takes a BiDi session, or ChromeDriver.');
    }
    return [...this.messages];
  }

  async clear(): Promise<void> {
    if (this.driver.isBidi || this.driver.isChromium) await this.read();
    this.messages = [];
  }

  private add(message: ConsoleMessage): void {
    if (this.messages.push(message) > MOST_MESSAGES) this.messages.shift();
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
