import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'webdriverio';
import type { Point } from '../../../plan/query.js';
import { isKey, type Motion } from '../gesture.js';

// The DevTools protocol's bits for Alt, Control, Meta and Shift.
const MODIFIER_BITS: Record<string, number> = { '\ue00a': 1, '\ue009': 2, '\ue03d': 4, '\ue008': 8 };

/**
 * ChromeDriver forgets between two commands which button is down. The moves that follow then end
 * pointer capture and native sliders, so the pointer of a drag goes by the DevTools protocol.
 */
export class ChromiumDrag {
  private at: Point = { x: 0, y: 0 };
  private isPressed = false;
  private modifiers = 0;

  /** `byWebDriver` sends the motions that ChromeDriver gets right: keys, and a move before the press. */
  async perform(driver: Browser, motions: Motion[], byWebDriver: (motion: Motion) => Promise<void>): Promise<void> {
    for (const motion of motions) {
      const due = 'ms' in motion ? sleep(motion.ms) : undefined;
      if (motion.type === 'move') {
        this.at = motion.to;
        await (this.isPressed ? this.dispatch(driver, 'mouseMoved') : byWebDriver(motion));
      } else if (isKey(motion)) {
        const bit = MODIFIER_BITS[motion.key] ?? 0;
        this.modifiers = motion.type === 'keyDown' ? this.modifiers | bit : this.modifiers & ~bit;
        await byWebDriver(motion);
      } else if (motion.type === 'press') {
        this.isPressed = true;
        await this.dispatch(driver, 'mousePressed');
      } else if (motion.type === 'release') await this.release(driver);
      await due;
    }
  }

  async releaseAll(driver: Browser): Promise<void> {
    await this.release(driver);
    this.modifiers = 0;
  }

  private async release(driver: Browser): Promise<void> {
    if (!this.isPressed) return;
    this.isPressed = false;
    await this.dispatch(driver, 'mouseReleased');
  }

  private dispatch(driver: Browser, type: string): Promise<void> {
    const { at, modifiers, isPressed } = this;
    return driver.sendCommand('Input.dispatchMouseEvent', {
      type,
      ...at,
      modifiers,
      button: 'left',
      buttons: isPressed ? 1 : 0,
      force: isPressed ? 0.5 : 0,
      clickCount: type === 'mouseMoved' ? 0 : 1,
    });
  }
}
