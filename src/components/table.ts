import { containing, Query, Read, Target, UsageError, type Matcher, type Question } from '../core.js';
import { GRID } from './grid.generated.js';

/** The texts of one row, by column header. */
export type TableRecord<Column extends string = string> = Record<Column, string>;

/** What some of a row's cells must show. */
export type ColumnValues<Column extends string = string> = { readonly [Name in Column]?: Matcher<string> };

type Place = { column: string; row: TableRecord };

const reader = (name: string, columns: string[] = []): string =>
  `(() => {${GRID};return (element, tools) => grid.${name}(element, tools, ${JSON.stringify(columns)})})()`;

const texts = Query.define<string[][]>('table', reader('texts'));

// A table's own rows, and not those of a table inside one of its cells.
const ROW = ':is(tr, [role=row])';
const CELL = ':is(td, th, [role=cell], [role=gridcell], [role=rowheader])';
const rows = Target.css(`${ROW}:not(:scope ${CELL} *)`);
const cells = Target.css(`${CELL}:not(:scope ${CELL} *)`);

/**
 * A `<table>` or an ARIA grid, addressed by its column headers. A cell that spans rows or columns
 * belongs to each of them. Name the columns to have them checked: `new Table<'Name' | 'Price'>(target)`.
 */
export class Table<Column extends string = string> {
  constructor(readonly root: Target) {
    if (!(root instanceof Target))
      throw new UsageError("new Table() needs a target. For example: new Table(Target.css('#orders'))");
  }

  /** The names of the columns, left to right. */
  headers(): Question<Column[]> {
    return Read.from(this.root)
      .query(texts)
      .as(([headers]) => headers as Column[])
      .describedAs(`the headers of ${this.root.description}`);
  }

  /** The visible rows of the body, top to bottom, in one look. */
  records(): Question<TableRecord<Column>[]> {
    return Read.from(this.root)
      .query(texts)
      .as(([headers = [], ...body]) =>
        body.map((row) => Object.fromEntries(headers.map((name, index) => [name, row[index]])) as TableRecord<Column>),
      )
      .describedAs(`the records of ${this.root.description}`);
  }

  /** The visible rows of the body whose cells match, or all of them: `orders.row({ Name: 'Ada' })`. */
  row(values: ColumnValues<Column> = {}): Target {
    const columns = columnsIn('row()', values);
    const record = Query.define<TableRecord | null>('columns', reader('record', columns));
    const matching = rows.named('the row').where((q) => q.query(record, values as ColumnValues));
    return (columns.length > 0 ? matching : matching.named('the rows')).within(this.root);
  }

  /** The cell of a column, in the rows that match: `orders.cell({ Name: 'Ada' }, 'Total')`. */
  cell(values: ColumnValues<Column>, column: Column): Target {
    if (typeof column !== 'string')
      throw new UsageError("cell() needs a column's name. For example: cell({ Name: 'Ada' }, 'Total')");
    const places = Query.define<Place[]>('places', reader('places', [...columnsIn('cell()', values), column]));
    const matching = cells.where((q) => q.query(places, containing<Place>({ column, row: values as ColumnValues })));
    return matching.within(this.root).named(`the ${JSON.stringify(column)} cell of ${this.row(values).description}`);
  }
}

function columnsIn(method: string, values: unknown): string[] {
  if (typeof values !== 'object' || values === null || Array.isArray(values))
    throw new UsageError(`${method} needs values by column. For example: { Name: 'Ada' }`);
  for (const [column, matcher] of Object.entries(values)) {
    try {
      cells.has().text(matcher as Matcher<string>);
    } catch (error) {
      throw new UsageError((error as Error).message.replace('text()', () => `${JSON.stringify(column)} in ${method}`));
    }
  }
  return Object.keys(values);
}
