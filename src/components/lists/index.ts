export { ColumnList, columnList, type ColumnListProps } from "./column-list.js";
export type { TableColumn } from "./columns.js";
export type { TableSort } from "./sorting.js";
export { Table, table, type TableProps } from "./table.js";
