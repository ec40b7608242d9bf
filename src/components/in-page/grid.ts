// The reader behind `Table`. The build turns it into source text for `Query.define`.

/** The public `ReaderTools`, whose module needs Node's types. */
interface Tools {
  text(element: Element): string;
  isVisible(element: Element): boolean;
  unsuitable(reason: string): never;
  once<T>(key: object, compute: () => T): T;
}

interface Line {
  /** A grid with pinned columns draws one row as several elements. */
  rows: Element[];
  slots: (Element | undefined)[];
}

interface Grid {
  /** The name of each column that has a header. */
  headers: (string | undefined)[];
  body: Line[];
}

const TABLES = 'table, [role=table], [role=grid], [role=treegrid]';
const CELLS = '[role=cell], [role=gridcell], [role=columnheader], [role=rowheader]';

/** Of a table: its headers, and then the texts of each row. */
export function texts(table: Element, tools: Tools): string[][] {
  if (!table.matches(TABLES))
    throw new Error(`<${table.localName}> is not a <table>, and has no role table, grid or treegrid`);
  const { headers, body } = gridOf(table, tools);
  const named = <T>(items: T[]): T[] => items.filter((_, column) => headers[column] !== undefined);
  const rows = body.map(({ slots }) => named(headers.map((_, column) => textOf(slots[column], tools))));
  return [named(headers) as string[], ...rows];
}

/** Of a row: its record, or null if it is not one of the body's. */
export function record(row: Element, tools: Tools, columns: string[]): Record<string, string> | null {
  const grid = gridAround(row, tools, columns);
  const line = grid && linesOf(row, grid, tools)[0];
  return grid && line?.rows[0] === row ? recordOf(line, grid, tools) : null;
}

/** Of a cell: each place that it fills, as the column's name and the row's record. */
export function places(
  cell: Element,
  tools: Tools,
  columns: string[],
): { column: string; row: Record<string, string> }[] {
  const grid = gridAround(cell, tools, columns);
  if (!grid) return [];
  return linesOf(cell, grid, tools).flatMap((line) => {
    const row = tools.once(line, () => recordOf(line, grid, tools));
    return grid.headers.flatMap((column, index) =>
      column !== undefined && line.slots[index] === cell ? [{ column, row }] : [],
    );
  });
}

function textOf(cell: Element | undefined, tools: Tools): string {
  return cell ? tools.text(cell) : '';
}

function recordOf({ slots }: Line, { headers }: Grid, tools: Tools): Record<string, string> {
  const values = Object.create(null) as Record<string, string>;
  headers.forEach((header, column) => header !== undefined && (values[header] = textOf(slots[column], tools)));
  return values;
}

/** A column that is not there must not make a row absent. */
function gridAround(element: Element, tools: Tools, columns: string[]): Grid | undefined {
  const table = element.parentElement?.closest(TABLES);
  const grid = table ? gridOf(table, tools) : undefined;
  const missing = grid?.body.length ? columns.find((column) => !grid.headers.includes(column)) : undefined;
  if (missing === undefined) return grid;
  const present = grid?.headers.filter((header) => header !== undefined).map((header) => `"${header}"`);
  return tools.unsuitable(`the table has no column "${missing}", only ${present?.join(', ')}`);
}

function gridOf(table: Element, tools: Tools): Grid {
  return tools.once(table, () => {
    const lines = layOut(rowsOf(table));
    const headerCount = lines.findIndex((line) => !isHeader(line));
    const head = lines.slice(0, headerCount === -1 ? lines.length : headerCount);
    const body = lines
      .slice(head.length)
      .filter(({ rows: [row] }) => row && row.parentElement?.localName !== 'tfoot' && tools.isVisible(row));

    return { headers: headersOf(head, lines, tools), body };
  });
}

/** The lines of the body that a row or a cell is part of. */
function linesOf(element: Element, { body }: Grid, tools: Tools): Line[] {
  const index = tools.once(body, () => {
    const lines = new WeakMap<Element, Line[]>();
    for (const line of body) {
      for (const member of [...line.rows, ...line.slots]) {
        const known = member && lines.get(member);
        if (member && !known) lines.set(member, [line]);
        else if (known && known[known.length - 1] !== line) known.push(line);
      }
    }
    return lines;
  });
  return index.get(element) ?? [];
}

function rowsOf(table: Element): Element[] {
  const all = table.localName === 'table' ? (table as HTMLTableElement).rows : table.querySelectorAll('[role=row], tr');
  const rows = ([...all] as Element[]).filter(
    (row) => takesRoom(row) && (table.localName === 'table' || ownerOf(row) === table),
  );
  // A virtualised grid recycles its rows, so their order in the DOM is not their order on the screen.
  return rows.every((row) => row.hasAttribute('aria-rowindex'))
    ? rows.sort((a, b) => number(a, 'aria-rowindex') - number(b, 'aria-rowindex'))
    : rows;
}

/** A grid may wrap one `<table>` for its header and another for its body. */
function ownerOf(row: Element): Element | null {
  return row.closest('[role=table], [role=grid], [role=treegrid], :is(td, [role=cell], [role=gridcell]) table');
}

function cellsOf(row: Element): Element[] {
  if (row.localName !== 'tr')
    return [...row.querySelectorAll(CELLS)].filter((cell) => takesRoom(cell) && cell.closest('[role=row]') === row);
  const cells: Element[] = [];
  for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling)
    if ('colSpan' in cell && takesRoom(cell)) cells.push(cell);
  return cells;
}

function takesRoom(element: Element): boolean {
  return element.checkVisibility() || getComputedStyle(element).display === 'contents';
}

function number(element: Element, name: string): number {
  return Number(element.getAttribute(name) ?? NaN);
}

/** Gives each cell the slots that it spans. */
function layOut(rows: Element[]): Line[] {
  const lines: Line[] = [];
  for (const row of rows) {
    const last = lines[lines.length - 1];
    if (last?.rows[0] && number(last.rows[0], 'aria-rowindex') === number(row, 'aria-rowindex')) last.rows.push(row);
    else lines.push({ rows: [row], slots: [] });
  }
  lines.forEach((line, index) => {
    let column = 0;
    for (const cell of line.rows.flatMap(cellsOf)) {
      const { colSpan = 1, rowSpan = 1 } = cell as Partial<HTMLTableCellElement>;
      while (line.slots[column]) column++;
      const hasAria = cell.hasAttributes();
      if (hasAria) column = (number(cell, 'aria-colindex') || column + 1) - 1;
      const width = (hasAria && number(cell, 'aria-colspan')) || colSpan;
      const height = (hasAria && number(cell, 'aria-rowspan')) || rowSpan || Infinity;
      // A span ends with its row group.
      for (let down = 0, below; down < height && (below = lines[index + down]); down++) {
        if (down > 0 && 'rowSpan' in cell && below.rows[0]?.parentElement !== line.rows[0]?.parentElement) break;
        for (let across = 0; across < width; across++) below.slots[column + across] = cell;
      }
      column += width;
    }
  });
  return lines;
}

function isHeader({ rows: [row], slots }: Line): boolean {
  if (row?.parentElement?.localName === 'thead') return true;
  const heads = (cell: Element | undefined): boolean =>
    !!cell?.matches('th:not([scope^=row], [role=rowheader]), [role=columnheader]');
  return slots.some(heads) && slots.every((cell) => !cell || heads(cell) || cell.textContent.trim() === '');
}

/** A column takes the name of its lowest header. Where that is not enough, those above it join in, and then its number. */
function headersOf(head: Line[], lines: Line[], tools: Tools): (string | undefined)[] {
  const width = lines.reduce((widest, { slots }) => Math.max(widest, slots.length), 0);
  const paths: (string[] | undefined)[] = [];
  for (let column = 0; column < width; column++) {
    const cells = head.map(({ slots }) => slots[column]).filter((cell, index, all) => cell !== all[index - 1]);
    const isDrawn = lines.some(({ slots }) => slots[column]);
    paths.push(isDrawn ? cells.map((cell) => textOf(cell, tools).replace(/\n/g, ' ')).filter(Boolean) : undefined);
  }
  const isUnique = (name: string | undefined, among: (string | undefined)[]): boolean =>
    !!name && among.indexOf(name) === among.lastIndexOf(name);
  const lowest = paths.map((path) => path?.[path.length - 1]);
  const joined = paths.map((path, column) => (isUnique(lowest[column], lowest) ? lowest[column] : path?.join(' / ')));
  return joined.map((name, column) =>
    name === undefined || isUnique(name, joined) ? name : `${name} #${column + 1}`.trim(),
  );
}
