/* A plain value for a store's cell takes the type of its column. */
import type Gtk from "girder-gtk/gi/Gtk";
import type { BoundClass, Extension } from "../../types/extension.js";
import { convertLastArgument, eachWithKey, isValue, toValue } from "../GObject/plain-values.js";

type Store = Gtk.TreeModel;
type Columns = readonly number[];

function cell(label: string, store: Store, column: number, content: unknown): unknown {
  if (isValue(content)) return content;
  const count = store.getNColumns();
  if (typeof column === "number" && !(column >= 0 && column < count)) {
    throw new RangeError(`${label}: the column must be between 0 and ${count - 1}, got ${column}`);
  }
  return toValue(content, `${label}: the value for column ${column}`, store.getColumnType(column));
}

function row(label: string, store: Store, columns: Columns, values: unknown): unknown {
  return eachWithKey(columns, values, (content, column) => cell(label, store, column, content));
}

function decorateStore({ prototype }: BoundClass, name: string): void {
  convertLastArgument(prototype, "setValue", (store: Store, _iter: unknown, column: number, content: unknown) =>
    cell(`${name}.setValue`, store, column, content),
  );
  convertLastArgument(prototype, "set", (store: Store, _iter: unknown, columns: Columns, values: unknown) =>
    row(`${name}.set`, store, columns, values),
  );
}

function decorateListStore(cls: BoundClass): void {
  decorateStore(cls, "Gtk.ListStore");
  for (const name of ["insertWithValues", "insertWithValuesv"]) {
    convertLastArgument(cls.prototype, name, (store: Store, _position: number, columns: Columns, values: unknown) =>
      row(`Gtk.ListStore.${name}`, store, columns, values),
    );
  }
}

function decorateTreeStore(cls: BoundClass): void {
  decorateStore(cls, "Gtk.TreeStore");
  convertLastArgument(
    cls.prototype,
    "insertWithValues",
    (store: Store, _parent: unknown, _position: number, columns: Columns, values: unknown) =>
      row("Gtk.TreeStore.insertWithValues", store, columns, values),
  );
}

export default {
  namespace: "Gtk",
  decorate: { ListStore: decorateListStore, TreeStore: decorateTreeStore },
} satisfies Extension;
