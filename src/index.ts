export * from './core.js';
export { Table, type ColumnValues, type TableRecord } from './components/table.js';
