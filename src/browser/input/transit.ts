import { STILL_MS } from '../../plan/input.js';

const REMEMBERED = 4;

/** How long it takes from the look that aims to the arrival of the input. That much of an element's time to keep still costs nothing. */
export class Transit {
  private latest: number[] = [];

  note(ms: number): void {
    this.latest = [...this.latest, ms].slice(-REMEMBERED);
  }

  /** How long to hold input back, if it is as fast as the fastest of late. */
  get delay(): number {
    return this.latest.length === 0 ? STILL_MS : Math.max(0, Math.ceil(STILL_MS - Math.min(...this.latest)));
  }
}
