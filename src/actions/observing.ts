import type { ConsoleMessage } from '../browser/port/port.js';
import { requireName } from '../screenplay/messages/arguments.js';
import { formatValue } from '../screenplay/messages/format-value.js';
import { Question } from '../screenplay/questions/question.js';
import { recordDetail } from '../screenplay/steps/step-context.js';
import { command } from './command.js';

/** Takes a picture of the viewport, attaches it to the report, and answers with the PNG. */
export function TakeScreenshot(name = 'screenshot'): Question<Uint8Array> {
  requireName('TakeScreenshot()', name, "TakeScreenshot('the full cart')");
  return Question.about<Uint8Array>(`#actor takes the screenshot ${formatValue(name)}`, async (actor) => {
    const data = await command(actor, ({ windows }) => windows.screenshot());
    recordDetail({ kind: 'attachment', name, mediaType: 'image/png', data });
    return data;
  });
}

/** What pages have written to the console, and the errors that they did not catch: the latest 1,000, oldest first. */
export function ConsoleMessages(): Question<ConsoleMessage[]> {
  return Question.about('the console messages', (actor) => command(actor, ({ console }) => console.read()));
}
