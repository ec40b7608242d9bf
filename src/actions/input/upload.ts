import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { locatorOf } from '../../predicates/locator.js';
import { refuse, requireAnswerableString, unfinished } from '../../screenplay/messages/arguments.js';
import { UsageError } from '../../screenplay/messages/errors.js';
import { formatValue } from '../../screenplay/messages/format-value.js';
import { textOf } from '../../screenplay/questions/text-of.js';
import { Interaction } from '../../screenplay/steps/action.js';
import type { Answerable } from '../../screenplay/steps/step.js';
import type { Target } from '../../targets/target.js';
import { act } from './act.js';

/** Chooses files in a file input, which may be hidden, or in the chooser that a button opens. For a browser on another machine, they are sent there first. */
export const Upload = {
  /** Takes paths on this machine, of files or of one folder: `Upload.theFiles('fixtures/cv.pdf').to(field)`. */
  theFiles(...paths: Answerable<string>[]): { to(target: Target): Interaction } {
    if (paths.length === 0)
      refuse('Upload.theFiles()', 'one or more paths', undefined, "Upload.theFiles('cv.pdf').to(field)");
    for (const path of paths) requireAnswerableString('Upload.theFiles()', path);
    const what = paths.map(formatValue).join(', ');

    return unfinished("Upload.theFiles('cv.pdf').to(field)", {
      to(target: Target) {
        const locator = locatorOf('to()', target);
        return Interaction.where(`#actor uploads ${what} to ${locator.description}`, async (actor) => {
          const files: string[] = [];
          for (const path of paths) files.push(resolve(await textOf(actor, path)));
          await act(actor, {
            locator,
            purpose: { to: 'upload', files: files.length, isFolder: await isOneFolder(files) },
            attempt: `upload ${what} to ${locator.description}`,
            deliver: (aimed) => aimed.attach(files),
          });
        });
      },
    });
  },
};

/** Checks that the paths are of files, or of one folder. */
async function isOneFolder(paths: string[]): Promise<boolean> {
  for (const path of paths) {
    if (path.includes('\n'))
      throw new UsageError(
        `WebDriver cannot upload ${formatValue(path)}, since a line break parts one path from the next.`,
      );
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isDirectory() && paths.length === 1) return true;
    if (stats?.isDirectory())
      throw new UsageError(`${formatValue(path)} is a folder, which can only be uploaded alone.`);
    if (!stats?.isFile()) throw new UsageError(`There is no file to upload at ${formatValue(path)}.`);
  }
  return false;
}
