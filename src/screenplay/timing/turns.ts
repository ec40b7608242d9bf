/** Lets jobs run one at a time, in the order in which they were handed in. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<T>(job: () => Promise<T>): Promise<T> {
    const turn = this.last.then(job);
    this.last = turn.then(ignore, ignore);
    return turn;
  }
}

function ignore(): void {}
