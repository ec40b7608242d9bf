import { classify } from '../driver-failure.js';
import type { Dialogs } from '../port.js';
import type { Commands } from './commands.js';

export class ClassicDialogs implements Dialogs {
  constructor(private readonly commands: Commands) {}

  async text(): Promise<string | undefined> {
    try {
      return await this.commands.anywhere((driver) => driver.getAlertText());
    } catch (error) {
      if (classify(error) === 'no-dialog' || classify(error) === 'interrupted') return undefined;
      throw error;
    }
  }

  accept(response?: string): Promise<void> {
    return this.commands.anywhere(async (driver) => {
      if (response !== undefined) await driver.sendAlertText(response);
      await driver.acceptAlert();
    });
  }

  dismiss(): Promise<void> {
    return this.commands.anywhere((driver) => driver.dismissAlert());
  }

  /** Whether a dialog is open that the next command would dismiss. */
  async isAtRisk(): Promise<boolean> {
    return this.commands.dismissesDialogs && (await this.text()) !== undefined;
  }
}
