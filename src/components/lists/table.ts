import Gtk from "girder-gtk/gi/Gtk";
import type { DataWrapper, ReadonlyListWrapper } from "../../reactive/index.js";
import { requireArray } from "../bridge/checks.js";
import { gobjectAccessor } from "../bridge/gobject-accessor.js";
import { Link } from "../bridge/link.js";
import { subscribeWeakly } from "../bridge/weak-subscription.js";
import { installProperties } from "../core/component.js";
import type { Bindable } from "../core/props.js";
import { readColumn, type Column, type TableColumn } from "./columns.js";
import { ListView, rowsOf, type ListProps } from "./list-view.js";
import { currentSort, newSorter, orderingFor, sortAccessor, type TableSort } from "./sorting.js";
import { alignTitles } from "./titles.js";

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

  constructor(list: ReadonlyListWrapper<T>, columns: readonly TableColumn<T>[], props: TableProps<T> = {}) {
    requireArray("Table: the columns", columns);
    const checked = Array.from(columns, readColumn);
    const rows = rowsOf("Table", list);
    const view = new Gtk.ColumnView({ reorderable: false });
    const headers = checked.map(({ title, width, fill, ordering, visible }, index) => {
      const header = new Gtk.ColumnViewColumn({
        title,
        factory: rows.newFactory(fill),
        sorter: ordering ? newSorter(index) : null,
        fixedWidth: width === undefined ? -1 : Math.round(width),
        expand: width === undefined,
        resizable: true,
        visible: visible !== false,
      });
      view.appendColumn(header);
      return header;
    });
    super(rows, view, new Map([["sort", sortAccessor(view, headers)]]));
    const onSorted = (): void => rows.sort(orderingFor(currentSort(view), checked));
    this.own(subscribeWeakly(view.getSorter() as Gtk.Sorter, "changed", onSorted));
    this.#showColumns(checked, headers);
    this.start(props);
  }

  #showColumns(columns: readonly Column<T>[], headers: readonly Gtk.ColumnViewColumn[]): void {
    const aligns = columns.map(({ xalign }) => xalign);
    const align = (): void => alignTitles(this.view, aligns);
    if (aligns.some(Boolean)) {
      this.own(subscribeWeakly(this.view, "map", align));
      for (const header of headers) this.own(subscribeWeakly(header, "notify::visible", align));
    }
    columns.forEach(({ visible }, index) => {
      if (typeof visible === "boolean") return;
      const link = new Link(headers[index] as Gtk.ColumnViewColumn, gobjectAccessor<boolean>("visible"));
      this.own(() => link.close());
      link.bind(visible);
    });
  }
}

export function table<T>(
  list: ReadonlyListWrapper<T>,
  columns: readonly TableColumn<NoInfer<T>>[],
  props?: NoInfer<TableProps<T>>,
): Table<T> {
  return new Table(list, columns, props);
}
