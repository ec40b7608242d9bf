import { classify } from '../../browser/port/driver-failure.js';
import { untracked } from '../../browser/port/driver.js';
import type { Session } from '../../browser/session.js';
import { Interaction } from '../../screenplay/steps/action.js';
import { UsageError } from '../../screenplay/messages/errors.js';
import { command } from '../command.js';

/** The current window, unless it has been closed. */
function currentWindow({ driver }: Session): Promise<string | undefined> {
  return driver.getWindowHandle().catch((error: unknown) => {
    if (classify(error) === 'window-closed') return undefined;
    throw error;
  });
}

/** The open windows that the actor has been in, the current one last. */
export async function windowTrail(
  session: Session,
): Promise<{ trail: string[]; current: string | undefined; open: string[] }> {
  const current = await currentWindow(session);
  const open = await session.driver.getWindowHandles();
  const trail = session.visitedWindows.filter((handle) => handle !== current && open.includes(handle));
  session.visitedWindows = current === undefined ? trail : [...trail, current];
  return { trail: session.visitedWindows, current, open };
}

export async function enterWindow(session: Session, handle: string): Promise<void> {
  const { trail } = await windowTrail(session);
  await session.driver.switchToWindow(handle);
  session.visitedWindows = [...trail.filter((each) => each !== handle), handle];
}

/** Closes windows and tabs. */
export const Close = {
  /** Closes the current window, and switches to the one that the actor was in before. */
  currentWindow(): Interaction {
    return Interaction.where('#actor closes the window', (actor) =>
      command(actor, async (driver, session) => {
        const { trail, current, open } = await windowTrail(session);
        const next = [...open, ...trail].findLast((handle) => handle !== current);
        if (next === undefined)
          throw new UsageError('Closing the last window would end the session. To do that, dismiss the actor.');
        // If it heard of this, WebdriverIO would race to switch to a window of its own choice.
        if (current !== undefined) await untracked(driver).closeWindow();
        await driver.switchToWindow(next);
        await windowTrail(session);
      }),
    );
  },
};
