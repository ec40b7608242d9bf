const COLLAPSIBLE = /[ \t\r\n\f]+/g;

/** Builds text the way a browser sets it: spaces collapse, and none start or end a line. */
export class Lines {
  text = '';
  private gap: '' | ' ' | '\n' = '';

  /** Text in which each run of white space is one space. */
  addCollapsing(text: string): void {
    const collapsed = text.replace(COLLAPSIBLE, ' ');
    const starts = collapsed.startsWith(' ');
    const ends = collapsed.endsWith(' ');
    if (starts) this.space();
    this.addExactly(collapsed.slice(starts ? 1 : 0, ends ? -1 : undefined));
    if (ends) this.space();
  }

  addExactly(text: string): void {
    if (text === '') return;
    const atLineStart = this.text === '' || this.text.endsWith('\n');
    if (this.gap && !atLineStart && !(this.gap === ' ' && text.startsWith('\n'))) this.text += this.gap;
    this.gap = '';
    this.text += text;
  }

  space(): void {
    this.gap ||= ' ';
  }

  /** The edge of a block: what follows is on a new line, but no empty line is made. */
  endLine(): void {
    this.gap = '\n';
  }

  /** What comes just before the next character. */
  get tail(): string {
    return this.gap || this.text.slice(-2);
  }
}
