/** Stands in for `Set` inside bundled libraries, since the page may have replaced the global. */
export class ListSet<T> {
  constructor(private readonly items: T[] = []) {}

  has(item: T): boolean {
    return this.items.includes(item);
  }
}
