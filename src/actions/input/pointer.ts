import { BrowserError } from '../../browser/errors.js';
import type { InputAction } from '../../browser/input/input-devices.js';
import type { Session } from '../../browser/session.js';
import type { Purpose } from '../../plan/protocol.js';
import { claim, read } from '../../predicates/claims.js';
import { compound } from '../../predicates/clause.js';
import { Condition } from '../../predicates/condition.js';
import { locatorOf, type Locator } from '../../predicates/locator.js';
import { queries } from '../../queries/built-in.js';
import { Interaction } from '../../screenplay/steps/action.js';
import type { Actor } from '../../screenplay/actors/actor.js';
import { Target } from '../../targets/target.js';
import { conditionGoal } from '../waiting/condition-goal.js';
import { runWait } from '../waiting/run-wait.js';
import { act } from './act.js';

export const press = (button: number): InputAction => ({ type: 'pointerDown', button });
export const release = (button: number): InputAction => ({ type: 'pointerUp', button });

export const LEFT_CLICK = [press(0), release(0)];

function rightClick({ browser }: Session): InputAction[] {
  if (browser.capabilities.browserName !== 'MiniBrowser') return [press(2), release(2)];
  throw new BrowserError(
    "WebKitGTK's driver cannot right-click: it never releases the button, and then mistypes capitals for the rest of the session.",
  );
}

function pointing(
  method: string,
  target: Target,
  verb: string,
  purpose: Purpose,
  actions?: (session: Session) => InputAction[],
): Interaction {
  const locator = locatorOf(method, target);
  const [first, ...rest] = verb.split(' ');
  return Interaction.where(`#actor ${[`${first}s`, ...rest].join(' ')} ${locator.description}`, (actor) =>
    act(actor, {
      locator,
      purpose,
      attempt: `${verb} ${locator.description}`,
      deliver: async (aimed) => actions && aimed.point(aimed.moveTo(), ...actions(aimed.session)),
    }),
  );
}

/** A click. */
export class Clicking extends Interaction {
  readonly #locator: Locator;
  readonly #loadsPage: boolean;

  /** @internal */
  constructor(locator: Locator, loadsPage = false) {
    super(`#actor clicks on ${locator.description}${loadsPage ? ' and waits for a new page' : ''}`);
    this.#locator = locator;
    this.#loadsPage = loadsPage;
  }

  /** Also waits until another document has loaded in place of the element's own, even at the same URL. */
  andWaitForNewPage(): Clicking {
    return new Clicking(this.#locator, true);
  }

  protected async perform(actor: Actor): Promise<void> {
    const locator = this.#locator;
    const { aim } = await act(actor, {
      locator,
      purpose: { to: 'click' },
      attempt: `click on ${locator.description}`,
      deliver: (aimed) => aimed.point(aimed.moveTo(), ...LEFT_CLICK),
    });
    if (!this.#loadsPage) return;

    const notYet = [null, aim.document].map((value) => ({ kind: 'equals', value }) as const);
    const loaded = claim(
      read(queries.loadedDocument),
      { kind: 'not', matcher: { kind: 'oneOf', matchers: notYet } },
      {
        complement: 'loaded',
        about: { description: 'a new page' },
        show: (id) => (id === aim.document ? 'the same page' : id === null ? 'loading' : 'loaded'),
      },
    );
    const inOwnFrame = { ...loaded, plan: { kind: 'framed', frames: aim.frames, plan: loaded.plan } } as const;
    // A link in a frame may replace the whole page, and the frame with it.
    const gone = locator.frames
      .slice(0, 1)
      .map((frame) => compound('and', [loaded, Condition.clauseOf('', new Target(frame).is().absent())]));
    await runWait(actor, conditionGoal([inOwnFrame, ...gone]), { name: 'a new page to load' });
  }
}

/** Clicks with the left button, once the element is enabled, at rest and not covered. */
export const Click = {
  on: (target: Target): Clicking => new Clicking(locatorOf('Click.on()', target)),
};

/** Clicks twice with the left button. */
export const DoubleClick = {
  on: (target: Target): Interaction =>
    pointing('DoubleClick.on()', target, 'double-click on', { to: 'doubleClick' }, () => [
      ...LEFT_CLICK,
      ...LEFT_CLICK,
    ]),
};

/** Clicks with the right button. */
export const RightClick = {
  on: (target: Target): Interaction =>
    pointing('RightClick.on()', target, 'right-click on', { to: 'press' }, rightClick),
};

/** Moves the pointer onto an element, which may be disabled. */
export const Hover = {
  over: (target: Target): Interaction => pointing('Hover.over()', target, 'hover over', { to: 'hover' }, () => []),
};

/** Scrolls until an element shows, clear of fixed bars if that can be done. */
export const Scroll = {
  to: (target: Target): Interaction => pointing('Scroll.to()', target, 'scroll to', { to: 'scroll' }),
};
