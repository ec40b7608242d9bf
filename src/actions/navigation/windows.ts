import type { Session } from '../../browser/session.js';
import { UsageError } from '../../screenplay/messages/errors.js';
import { Interaction } from '../../screenplay/steps/action.js';
import { command } from '../command.js';

/** The open windows that the actor has been in, the current one last. */
export async function windowTrail(
  session: Session,
): Promise<{ trail: string[]; current: string | undefined; open: string[] }> {
  const current = await session.port.windows.current();
  const open = await session.port.windows.all();
  const trail = session.visitedWindows.filter((handle) => handle !== current && open.includes(handle));
  session.visitedWindows = current === undefined ? trail : [...trail, current];
  return { trail: session.visitedWindows, current, open };
}

export async function enterWindow(session: Session, handle: string): Promise<void> {
  const { trail } = await windowTrail(session);
  await session.port.windows.switchTo(handle);
  // A dialog in it is for the next step to answer.
  if ((await session.port.dialogs.text()) === undefined) await session.port.windows.activate();
  session.visitedWindows = [...trail.filter((each) => each !== handle), handle];
}

/** Closes windows and tabs. */
export const Close = {
  /** Closes the current window, and switches to the one that the actor was in before. */
  currentWindow(): Interaction {
    return Interaction.where('#actor closes the window', (actor) =>
      command(actor, async ({ windows }, session) => {
        const { trail, current, open } = await windowTrail(session);
        const next = [...open, ...trail].findLast((handle) => handle !== current);
        if (next === undefined)
          throw new UsageError('Closing the last window would end the session. To do that, dismiss the actor.');
        if (current !== undefined) await windows.close();
        await enterWindow(session, next);
      }),
    );
  },
};
