import { containing, Query, Read, Target, UsageError, type Matcher, type Question } from '../core.js';
import { GRID } from './grid.generated.js';

/** The texts of one row, by column header. */
export type TableRecord<Column extends string = string> = Record<Column, string>;

/** What some of a row's cells must show. */
export type ColumnValues<Column extends string = string> = { readonly [Name in Column]?: Matcher<string> };

type Place = { column: string; row: TableRecord };

const reader = (name: string): string => `(() => {${GRID};return grid.${name}})()`;
const texts = Query.define<string[][]>('table', reader('texts'));
const record = Query.define<TableRecord | null>('columns', reader('record'));
const places = Query.define<Place[]>('places', reader('places'));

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
    const matching = rows.named('the row').where((q) => q.query(record, requireValues('row()', values)));
    return matching.within(this.root);
  }

  /** The cell of a column, in the rows that match: `orders.cell({ Name: 'Ada' }, 'Total')`. */
  cell(values: ColumnValues<Column>, column: Column): Target {
    if (typeof column !== 'string')
      throw new UsageError("cell() needs a column's name. For example: cell({ Name: 'Ada' }, 'Total')");
    const matching = cells.where((q) =>
      q.query(places, containing<Place>({ column, row: requireValues('cell()', values) })),
    );
    return matching.within(this.root).named(`the ${JSON.stringify(column)} cell of ${this.row(values).description}`);
  }
}

function requireValues(method: string, values: unknown): ColumnValues {
  if (typeof values === 'object' && values !== null && !Array.isArray(values)) return values as ColumnValues;
  throw new UsageError(`${method} needs values by column. For example: { Name: 'Ada' }`);
}
