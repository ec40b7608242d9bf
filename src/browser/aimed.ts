import type { Chain } from '../plan/plan.js';
import type { Edit, Landing, Mark } from '../plan/protocol.js';
import { Interrupted } from './channel.js';
import { classify, driverWords } from './driver-failure.js';
import { ELEMENT_KEY, type ElementReference } from './driver.js';
import { UnsuitableElementError } from './errors.js';
import { visitFrames } from './frames.js';
import type { Session } from './session.js';

/** One of WebDriver's pointer or key actions. */
export type InputAction = { type: string } & Record<string, unknown>;

export interface Aim {
  id: string;
  frames: Chain[];
  document: string;
  handle: ElementReference;
  mark: Mark;
}

// A driver finds these faults before it sends any input.
const NEVER_SENT = /stale element|no such (element|node)|out of bounds|does not belong to the document/;

const MOST_TRIES_TO_CONCLUDE = 5;

class Missed extends Error {}

/** An element that is ready for input, with a guard in the page that will tell whether the input reached it. */
export class Aimed {
  private concluded = false;

  constructor(
    readonly session: Session,
    readonly aim: Aim,
  ) {}

  get mark(): Mark {
    return this.aim.mark;
  }

  /** The action that moves the pointer onto the element, or this far from it. */
  moveTo(dx = 0, dy = 0): InputAction {
    const { x, y } = this.mark.offset;
    return { type: 'pointerMove', origin: this.aim.handle, x: x + dx, y: y + dy, duration: 0 };
  }

  point(...actions: InputAction[]): Promise<void> {
    return usePointer(this.session, actions);
  }

  type(actions: InputAction[]): Promise<void> {
    return useKeyboard(this.session, actions);
  }

  /** Types through the one command whose text WebdriverIO can keep out of its log. */
  async typeMasked(text: string): Promise<void> {
    const element = await this.session.driver.$(this.aim.handle).getElement();
    await element.addValue(text, { mask: true });
  }

  attach(paths: string[]): Promise<void> {
    return this.session.driver.elementSendKeys(this.aim.handle[ELEMENT_KEY], paths.join('\n'));
  }

  async edit(edit: Edit): Promise<void> {
    const { answer } = await this.session.channel.send('edit', { id: this.aim.id, edit });
    if (answer.result === 'missed') throw new Missed();
    if (answer.result === 'refused') throw new UnsuitableElementError(answer.reason);
  }

  /** Has the input delivered, and tells whether it arrived. */
  send(deliver: (aimed: Aimed) => Promise<void>, signal: AbortSignal): Promise<Landing> {
    const { session } = this;
    // Until it is concluded, the guard is for the next call to remove.
    const abandon = (): void => void session.channel.leftovers.add(this.aim.id);

    return session
      .run(async (): Promise<Landing> => {
        if (await visitFrames(session, this.aim.frames)) return 'missed';
        try {
          await deliver(this);
        } catch (error) {
          if (error instanceof Missed || NEVER_SENT.test(driverWords(error))) return 'missed';
          // The input itself may have opened a dialog, left the page or closed the window.
          if (!(error instanceof Interrupted) && !['interrupted', 'window-closed'].includes(classify(error)))
            throw error;
        }
        return this.conclude();
      }, signal)
      .finally(() => this.concluded || abandon());
  }

  private async conclude(): Promise<Landing> {
    const { session } = this;
    for (let tries = 0; tries < MOST_TRIES_TO_CONCLUDE; tries++) {
      try {
        if (session.dismissesDialogs && (await session.dialogText()) !== undefined) break;
        const { answer } = await session.channel.send('conclude', { id: this.aim.id });
        this.concluded = true;
        return answer;
      } catch (error) {
        if (['dialog', 'window-closed'].includes(classify(error))) break;
        if (!(error instanceof Interrupted)) throw error;
      }
    }
    return 'landed';
  }
}

export function usePointer({ driver }: Session, actions: InputAction[]): Promise<void> {
  return driver.performActions([
    { type: 'pointer', id: 'stagecue-mouse', parameters: { pointerType: 'mouse' }, actions },
  ]);
}

export function useKeyboard({ driver }: Session, actions: InputAction[]): Promise<void> {
  return driver.performActions([{ type: 'key', id: 'stagecue-keyboard', actions }]);
}
