import type { Chain } from '../../plan/plan.js';
import { POINTED, type Edit, type Landing, type Mark, type Purpose } from '../../plan/protocol.js';
import type { Point } from '../../plan/query.js';
import { Interrupted } from '../engine/channel.js';
import { classify, driverWords } from '../port/driver-failure.js';
import { ELEMENT_KEY, type ElementReference } from '../port/driver.js';
import { UnsuitableElementError } from '../errors.js';
import { visitFrames } from '../frames/frames.js';
import { useKeyboard, usePointer, type InputAction } from './input-devices.js';
import type { Session } from '../session.js';

export interface Aim {
  id: string;
  purpose: Purpose;
  frames: Chain[];
  document: string;
  handle: ElementReference;
  mark: Mark;
}

// A driver finds these faults before it sends any input.
const NEVER_SENT = /stale element|no such (element|node)|out of bounds|does not belong to the document/;

const MOST_TRIES_TO_CONCLUDE = 5;

export const CHANGED = 'it changed just before the input arrived';

class Missed extends Error {}

/** An element that is ready for input, with a guard in the page that will tell whether the input reached it. */
export class Aimed {
  private concluded = false;
  private origin: { handle: ElementReference; offset: Point };

  constructor(
    readonly session: Session,
    readonly aim: Aim,
  ) {
    this.origin = { handle: aim.handle, offset: aim.mark.offset };
  }

  get mark(): Mark {
    return this.aim.mark;
  }

  /** The action that moves the pointer onto the element, or this far from it. */
  moveTo(dx = 0, dy = 0): InputAction {
    const { handle, offset } = this.origin;
    return { type: 'pointerMove', origin: handle, x: offset.x + dx, y: offset.y + dy, duration: 0 };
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
    if (answer.result === 'missed') throw new Missed(CHANGED);
    if (answer.result === 'refused') throw new UnsuitableElementError(answer.reason);
  }

  /** Has the input delivered, and tells whether it arrived. */
  async send(deliver: (aimed: Aimed) => Promise<void>, signal: AbortSignal): Promise<Landing> {
    const { session, aim } = this;
    try {
      return await session.run(async () => {
        const missed = await this.attempt(deliver);
        const landing = await this.conclude();
        return missed === undefined ? landing : { result: 'missed', because: missed };
      }, signal);
    } finally {
      // The next call removes a guard that could not be removed here.
      if (!this.concluded) session.channel.leftovers.add(aim.id);
    }
  }

  /** Answers with the reason, if the input was not sent. */
  private async attempt(deliver: (aimed: Aimed) => Promise<void>): Promise<string | undefined> {
    let isSent = false;
    try {
      if (this.aim.frames.length > 0) await this.throughFrames();
      isSent = true;
      await deliver(this);
      return undefined;
    } catch (error) {
      if (error instanceof Missed) return error.message;
      const isInterrupted = error instanceof Interrupted || classify(error) === 'interrupted';
      if (isInterrupted && (!isSent || NEVER_SENT.test(driverWords(error)))) return CHANGED;
      // The input itself may have opened a dialog, left the page or closed the window.
      if (isInterrupted || (isSent && classify(error) === 'window-closed')) return undefined;
      throw error;
    }
  }

  /** Checks that nothing in the documents around the element covers it. The pointer then works from the outermost. */
  private async throughFrames(): Promise<void> {
    const { session, aim } = this;
    const enter = async (): Promise<Chain[]> => {
      const visit = await visitFrames(session, aim.frames);
      if ('miss' in visit) throw new Missed('its frame went away');
      return visit.entered;
    };
    const entered = await enter();
    if (aim.purpose.to === 'upload' || aim.purpose.to === 'scroll') return;

    let { point } = aim.mark;
    for (const chain of entered.toReversed()) {
      await session.leaveFrame();
      const { answer, handle } = await session.channel.send('relay', { chain, point });
      if ('obstacle' in answer) throw new Missed(answer.obstacle);
      point = answer.point;
      this.origin = { handle: handle as ElementReference, offset: answer.offset };
    }
    if (!POINTED.includes(aim.purpose.to)) await enter();
  }

  private async conclude(): Promise<Landing> {
    const { session, aim } = this;
    for (let tries = 0; tries < MOST_TRIES_TO_CONCLUDE; tries++) {
      try {
        if (session.dismissesDialogs && (await session.dialogText()) !== undefined) break;
        if (session.depth !== aim.frames.length) {
          while (session.depth > 0) await session.leaveFrame();
          if ('miss' in (await visitFrames(session, aim.frames))) break;
        }
        const { answer } = await session.channel.send('conclude', { id: aim.id });
        this.concluded = true;
        return answer;
      } catch (error) {
        if (['dialog', 'window-closed'].includes(classify(error))) break;
        if (!(error instanceof Interrupted) && classify(error) !== 'interrupted') throw error;
      }
    }
    return { result: 'landed' };
  }
}
