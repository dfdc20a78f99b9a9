import Gtk from "girder-gtk/gi/Gtk";
import type { ReadonlyListWrapper } from "../../reactive/index.js";
import { requireType } from "../bridge/checks.js";
import type { AnyChild } from "../core/adoption.js";
import { componentCell } from "./cells.js";
import { ListView, rowsOf, type ListProps } from "./list-view.js";

export type ColumnListProps<T> = ListProps<T, ColumnList<T>>;

/** A row for each item of a list. A row is made when it comes near the screen, and deinited when it leaves. */
export class ColumnList<T = unknown> extends ListView<T, Gtk.ListView> {
  constructor(list: ReadonlyListWrapper<T>, render: (item: T) => AnyChild, props: ColumnListProps<T> = {}) {
    requireType("ColumnList: the second argument", render, "function");
    const rows = rowsOf("ColumnList", list);
    super(rows, new Gtk.ListView({ factory: rows.newFactory(componentCell("ColumnList: the row", render)) }));
    this.start(props);
  }
}

export function columnList<T>(
  list: ReadonlyListWrapper<T>,
  render: (item: T) => AnyChild,
  props?: NoInfer<ColumnListProps<T>>,
): ColumnList<T> {
  return new ColumnList(list, render, props);
}
