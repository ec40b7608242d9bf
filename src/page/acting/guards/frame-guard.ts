import type { Inquiry, Landing } from '../../../plan/input.js';
import { Guard, LANDED, MISSED } from './guard.js';

/** Guards a document around the element's own. A press that is meant for a frame never comes here. */
export class FrameGuard extends Guard {
  constructor(frame: Element) {
    super(frame, ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu']);
  }

  isThrough(): boolean {
    return true;
  }

  report(_: Inquiry, done: (landing: Landing) => void): void {
    done(this.landing ?? LANDED);
  }

  /** The guard in the frame leaves the note, if one is due. */
  override hasArrived(): boolean {
    return true;
  }

  protected inspect({ type }: Event): void {
    if (type.endsWith('down')) this.landing = MISSED;
  }
}
