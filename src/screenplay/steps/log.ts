import { formatValue } from '../messages/format-value.js';
import { censor } from '../messages/secrets.js';
import { Interaction } from './action.js';
import { quietly, recordDetail } from './step-context.js';
import { isStep } from './step.js';

/** Shows values while a test runs. */
export const Log = {
  /** Puts values and answers in the report. Where there is no reporter, it prints them. */
  the(...values: unknown[]): Interaction {
    return Interaction.where(`#actor logs ${values.map(formatValue).join(', ')}`, async (actor) => {
      for (const value of values) {
        const shown = formatValue(await quietly(() => actor.answer(value)));
        const text = censor(isStep(value) ? `${value.description}: ${shown}` : shown);
        recordDetail({ kind: 'log', text });
        if (!actor.venue().isReported) console.log(text);
      }
    });
  },
};
