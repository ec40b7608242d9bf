import { Secret, TOTP } from 'otpauth';
import { Ability } from '../screenplay/actors/ability.js';
import { refuse, requireOptions } from '../screenplay/messages/arguments.js';
import { UsageError } from '../screenplay/messages/errors.js';
import { keepSecret } from '../screenplay/messages/secrets.js';
import { sleep } from '../screenplay/timing/abortable.js';

/** The settings that the server uses for its one-time codes. */
export interface TotpOptions {
  /** The default is 6. */
  digits?: number;
  /** How long each code lasts, in ms. The default is 30,000. */
  period?: number;
  /** The default is `'SHA1'`. */
  algorithm?: 'SHA1' | 'SHA256' | 'SHA512';
  /** The server's time in ms since 1970, if it is not `Date.now()`. */
  clock?: () => number;
}

// Time enough to type a code and submit it.
const LEAST_LIFE_MS = 5000;

/** The ability to make time-based one-time codes (RFC 6238), as an authenticator app does. */
export class AuthenticateWith2FA extends Ability {
  /** Takes the base32 key that the site shows beside its QR code. The key and every code are secrets. */
  static usingKey(key: string, options: TotpOptions = {}): AuthenticateWith2FA {
    const what = 'AuthenticateWith2FA.usingKey()';
    const compact = typeof key === 'string' ? key.replace(/[\s-]/g, '').toUpperCase() : '';
    if (!/^[A-Z2-7]{2,}=*$/.test(compact))
      throw new UsageError(`${what} needs a base32 key: the letters A to Z and the digits 2 to 7.`);
    [key, compact].forEach(keepSecret);

    requireOptions(what, options, ['digits', 'period', 'algorithm', 'clock']);
    const { digits = 6, period = 30_000, algorithm = 'SHA1', clock = () => Date.now() } = options;
    if (!Number.isInteger(digits) || digits < 6 || digits > 10)
      refuse('The option digits', 'a whole number from 6 to 10', digits);
    if (!(period > 0 && period % 1000 === 0)) refuse('The option period', 'whole seconds, in ms', period, '30_000');
    if (!/^SHA(1|256|512)$/.test(algorithm)) refuse('The option algorithm', "'SHA1', 'SHA256' or 'SHA512'", algorithm);
    return new AuthenticateWith2FA(
      new TOTP({ secret: Secret.fromBase32(compact), digits, period: period / 1000, algorithm }),
      clock,
    );
  }

  readonly #totp: TOTP;
  readonly #clock: () => number;

  private constructor(totp: TOTP, clock: () => number) {
    super();
    this.#totp = totp;
    this.#clock = clock;
  }

  /** The code for a moment, in ms since 1970. */
  tokenAt(timestamp: number): string {
    const token = this.#totp.generate({ timestamp });
    keepSecret(token);
    return token;
  }

  /** The current code. If that has less than 5 s (or half its period) left, it waits for the next. */
  async token(signal: AbortSignal = new AbortController().signal): Promise<string> {
    const period = this.#totp.period * 1000;
    const now = this.#clock();
    const left = period - (now % period);
    if (left >= Math.min(LEAST_LIFE_MS, period / 2)) return this.tokenAt(now);
    await sleep(left + 1, signal);
    return this.tokenAt(Math.max(this.#clock(), now + left));
  }
}
