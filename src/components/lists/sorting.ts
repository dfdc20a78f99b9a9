// GTK's column headers choose the order, and show it. The sorting itself is done in JavaScript.
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { subscribeWeakly } from "../bridge/weak-subscription.js";
import type { Column } from "./columns.js";
import type { Ordering } from "./order.js";

/** The column that a table is sorted by, counted from 0. */
export interface TableSort {
  readonly column: number;
  readonly descending?: boolean | undefined;
}

let lastAsked = -1;

/** Makes a header clickable. GTK before 4.10 does not say which column sorts, so each owns up when it is asked. */
export function newSorter(column: number): Gtk.Sorter {
  return Gtk.CustomSorter.new(() => {
    lastAsked = column;
    return Gtk.Ordering.SMALLER;
  });
}

export function currentSort(view: Gtk.ColumnView): TableSort | null {
  const sorter = view.getSorter() as Gtk.Sorter;
  // Any two objects will do.
  const order = sorter.compare(view, sorter);
  return order === Gtk.Ordering.EQUAL ? null : { column: lastAsked, descending: order === Gtk.Ordering.LARGER };
}

export function orderingFor<T>(sort: TableSort | null, columns: readonly Column<T>[]): Ordering<T> | undefined {
  const ordering = sort ? columns[sort.column]?.ordering : undefined;
  return ordering && sort?.descending ? { ...ordering, descending: true } : ordering;
}

export function sortAccessor(
  view: Gtk.ColumnView,
  headers: readonly Gtk.ColumnViewColumn[],
): Accessor<unknown, TableSort | null> {
  return {
    get: () => currentSort(view),
    set(_host, sort) {
      if (sort === null) return view.sortByColumn(null, Gtk.SortType.ASCENDING);
      if (typeof sort?.column !== "number") {
        throw new TypeError(`Table.sort must be { column, descending } or null, got ${describeValue(sort)}`);
      }
      const header = headers[sort.column];
      if (!header?.sorter) throw new RangeError(`Table.sort: there is no sortable column ${sort.column}`);
      view.sortByColumn(header, sort.descending ? Gtk.SortType.DESCENDING : Gtk.SortType.ASCENDING);
    },
    watch: (_host, changed) => subscribeWeakly(view.getSorter() as Gtk.Sorter, "changed", changed),
    settle: (held, actual) =>
      held?.column === actual?.column && !held?.descending === !actual?.descending ? held : actual,
  };
}
