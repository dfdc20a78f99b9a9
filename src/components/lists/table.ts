import Gtk from "girder-gtk/gi/Gtk";
import type { DataWrapper, ListWrapper } from "../../reactive/index.js";
import { requireArray } from "../bridge/checks.js";
import { subscribeWeakly } from "../bridge/weak-subscription.js";
import { installProperties } from "../core/component.js";
import type { Bindable } from "../core/props.js";
import { readColumn, type TableColumn } from "./columns.js";
import { ListView, rowsOf, type ListProps } from "./list-view.js";
import { currentSort, newSorter, orderingFor, sortAccessor, type TableSort } from "./sorting.js";

export interface TableProps<T> extends ListProps<T, Table<T>> {
  readonly sort?: Bindable<TableSort | null> | undefined;
}

/** A row for each item of a list, in columns. Sorting orders the rows, and leaves the list as it is. */
export class Table<T = unknown> extends ListView<T, Gtk.ColumnView> {
  /** How the rows are sorted. With `null` they are in the list's order. */
  declare readonly sort: DataWrapper<TableSort | null>;

  static {
    installProperties(this, ["sort"]);
  }

  constructor(list: ListWrapper<T>, columns: readonly TableColumn<T>[], props: TableProps<T> = {}) {
    requireArray("Table: the columns", columns);
    const checked = Array.from(columns, readColumn);
    const rows = rowsOf("Table", list);
    const view = new Gtk.ColumnView({ reorderable: false });
    const headers = checked.map(({ title, width, fill, ordering }, index) => {
      const header = new Gtk.ColumnViewColumn({
        title,
        factory: rows.newFactory(fill),
        sorter: ordering ? newSorter(index) : null,
        fixedWidth: width === undefined ? -1 : Math.round(width),
        expand: width === undefined,
        resizable: true,
      });
      view.appendColumn(header);
      return header;
    });
    super(rows, view, new Map([["sort", sortAccessor(view, headers)]]));
    const onSorted = (): void => rows.sort(orderingFor(currentSort(view), checked));
    this.own(subscribeWeakly(view.getSorter() as Gtk.Sorter, "changed", onSorted));
    this.start(props);
  }
}

export function table<T>(
  list: ListWrapper<T>,
  columns: readonly TableColumn<NoInfer<T>>[],
  props?: NoInfer<TableProps<T>>,
): Table<T> {
  return new Table(list, columns, props);
}
