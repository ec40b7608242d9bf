import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathForBrowser } from '../../browser/port/file-transfer.js';
import { locatorOf } from '../../predicates/locator.js';
import { Interaction } from '../../screenplay/steps/action.js';
import { refuse, requireAnswerableString, unfinished } from '../../screenplay/messages/arguments.js';
import { UsageError } from '../../screenplay/messages/errors.js';
import { formatValue } from '../../screenplay/messages/format-value.js';
import type { Answerable } from '../../screenplay/steps/step.js';
import { textOf } from '../../screenplay/questions/text-of.js';
import type { Target } from '../../targets/target.js';
import { command } from '../command.js';
import { act } from './act.js';

/** Chooses files in a file input, which may be hidden. For a browser on another machine, they are sent there first. */
export const Upload = {
  /** Takes paths on this machine: `Upload.theFiles('fixtures/cv.pdf').to(field)`. */
  theFiles(...paths: Answerable<string>[]): { to(target: Target): Interaction } {
    if (paths.length === 0)
      refuse('Upload.theFiles()', 'one or more paths', undefined, "Upload.theFiles('cv.pdf').to(field)");
    for (const path of paths) requireAnswerableString('Upload.theFiles()', path);
    const what = paths.map(formatValue).join(', ');

    return unfinished("Upload.theFiles('cv.pdf').to(field)", {
      to(target: Target) {
        const locator = locatorOf('to()', target);
        return Interaction.where(`#actor uploads ${what} to ${locator.description}`, async (actor) => {
          const remotePaths: string[] = [];
          for (const path of paths) {
            const file = await requireFile(resolve(await textOf(actor, path)));
            remotePaths.push(await command(actor, (driver) => pathForBrowser(driver, file)));
          }
          const attempt = `upload ${what} to ${locator.description}`;
          await act(actor, {
            locator,
            purpose: { to: 'upload' },
            attempt,
            deliver: (aimed) => aimed.attach(remotePaths),
          });
        });
      },
    });
  },
};

async function requireFile(path: string): Promise<string> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) throw new UsageError(`There is no file to upload at ${formatValue(path)}.`);
  if (path.includes('\n'))
    throw new UsageError(
      `WebDriver cannot upload ${formatValue(path)}, since a line break parts one path from the next.`,
    );
  return path;
}
