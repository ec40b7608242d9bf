import { UnexpectedDialogError } from '../../browser/errors.js';
import { Condition, not } from '../../predicates/condition.js';
import { locatorOf } from '../../predicates/locator.js';
import { Interaction } from '../../screenplay/steps/action.js';
import { pinnedLocator } from '../../targets/pinned.js';
import { Target } from '../../targets/target.js';
import { ActionFailedError } from '../errors.js';
import { conditionGoal } from '../waiting/condition-goal.js';
import { runWait, type Complaint } from '../waiting/run-wait.js';
import { act } from './act.js';
import { LEFT_CLICK } from './pointer.js';

function toggling(method: string, target: Target, checked: boolean): Interaction {
  const locator = locatorOf(method, target);
  const verb = checked ? 'check' : 'uncheck';
  const unchanged: Complaint = (who, _, waited) =>
    new ActionFailedError(
      `${who} could not ${verb} ${locator.description}: it was clicked, but had not changed after ${waited}`,
    );

  return Interaction.where(`#actor ${verb}s ${locator.description}`, async (actor) => {
    const { aim, mark } = await act(actor, {
      locator,
      purpose: { to: 'check', checked },
      attempt: `${verb} ${locator.description}`,
      deliver: async (aimed) => {
        if (aimed.mark.checked !== checked) await aimed.point(aimed.moveTo(), ...LEFT_CLICK);
      },
    });
    if (mark.checked === checked) return;

    // A page may well remove a box once it is checked, or ask first in a dialog.
    const box = new Target(pinnedLocator({ document: aim.document, ids: [mark.pin], source: locator }));
    const done = (checked ? box.is().checked() : not(box.is().checked())).or(box.is().absent());
    await runWait(actor, conditionGoal([Condition.clauseOf(method, done)]), {}, unchanged).catch((error: unknown) => {
      if (!(error instanceof UnexpectedDialogError)) throw error;
    });
  });
}

/** Turns a checkbox, radio button or switch on, with a click unless it is on already. */
export const Check = {
  the: (target: Target): Interaction => toggling('Check.the()', target, true),
};

/** Turns a checkbox or switch off, with a click unless it is off already. */
export const Uncheck = {
  the: (target: Target): Interaction => toggling('Uncheck.the()', target, false),
};
