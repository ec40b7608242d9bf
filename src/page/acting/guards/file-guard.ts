import type { Inquiry, Landing } from '../../../plan/input.js';
import { after, now } from '../../clock.js';
import { Guard, LANDED } from './guard.js';

// The browser lists a folder's files after the driver has answered.
const PATIENCE_MS = 5000;
const POLL_MS = 10;

/** Sees that a file input gets its files. The page may well empty it again at once. */
export class FileGuard extends Guard {
  constructor(
    private readonly input: HTMLInputElement,
    private readonly onRetire: () => void,
  ) {
    super(input, ['input']);
  }

  isThrough(): boolean {
    return this.landing === LANDED || !!this.input.files?.length;
  }

  report(_: Inquiry, done: (landing: Landing) => void): void {
    const deadline = now() + PATIENCE_MS;
    const look = (): void => {
      if (this.isThrough()) done(LANDED);
      else if (!this.input.isConnected) done({ result: 'missed', because: 'it was replaced as the files arrived' });
      else if (now() < deadline) after(POLL_MS, look);
      else done({ result: 'broken', because: 'the browser gave it no files' });
    };
    look();
  }

  override retire(): void {
    super.retire();
    this.onRetire();
  }

  protected inspect(event: Event): void {
    if ((event.composedPath()[0] as Element) === this.input) this.landing = LANDED;
  }
}
