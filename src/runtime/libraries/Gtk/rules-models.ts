import type Gtk from "girder-gtk/gi/Gtk";
import { among, type Checks, type Fault, type Site } from "../../checks/check.js";
import { wordOf } from "../../checks/records.js";
import { findState } from "../../lifetime/wrappers.js";

type Store = Gtk.ListStore | Gtk.TreeStore;

const STAMPED_MODELS = ["GtkListStore", "GtkTreeStore", "GtkTreeModelFilter", "GtkTreeModelSort"];
const MAX_POSITION = 2 ** 32 - 1;
const MAX_BITSET_ROWS = 2 ** 24;

/** The addresses of a store's removed rows. Only `iterIsValid` is sure, and it walks the whole store. */
const removedRows = new WeakMap<object, Set<bigint>>();
/** The stamp that each model was last seen to give out. */
const stamps = new WeakMap<object, number>();

const addressOf = (iter: Gtk.TreeIter): bigint => wordOf("Gtk.TreeIter", iter, 1);
const isA = (value: unknown, name: string): boolean => findState(value)?.type.isA(name) ?? false;

/** The model that the receiver expects this iterator to be of, if that is plain. */
function modelFor(self: object, parameter: string): Gtk.TreeModel | null | undefined {
  if (isA(self, "GtkTreeModel")) {
    const wrapper = self as Gtk.TreeModelSort;
    return parameter === "childIter" ? wrapper.getModel() : wrapper;
  }
  if (isA(self, "GtkTreeSelection")) return (self as Gtk.TreeSelection).getTreeView().getModel();
  return isA(self, "GtkComboBox") ? (self as Gtk.ComboBox).getModel() : undefined;
}

function iterFault(model: Gtk.TreeModel, iter: Gtk.TreeIter): Fault {
  if (!STAMPED_MODELS.some((name) => isA(model, name))) return false;
  if (stamps.get(model) !== iter.stamp) {
    const [hasRows, first] = model.getIterFirst();
    if (!hasRows || first.stamp !== iter.stamp) return "is of no row of this model";
    // Only a store keeps its stamp for long, and it refuses an old one itself.
    if ("iterIsValid" in model && !("getModel" in model)) stamps.set(model, iter.stamp);
  }
  return (
    removedRows.get(model)?.has(addressOf(iter)) &&
    !(model as Store).iterIsValid(iter) &&
    "is of a row that was removed"
  );
}

function noteRows(store: Store, iter: Gtk.TreeIter, rows: Set<bigint>): void {
  rows.add(addressOf(iter));
  const [hasChildren, child] = store.iterChildren(iter);
  for (let isRow = hasChildren; isRow; isRow = store.iterNext(child)) noteRows(store, child, rows);
}

function contains(part: object, whole: object): boolean {
  const isMultiple = isA(part, "GtkMultiFilter") || isA(part, "GtkMultiSorter");
  return part === whole || (isMultiple && [...(part as Gtk.MultiFilter)].some((one) => contains(one, whole)));
}

export const modelChecks = (): Checks => ({
  treePath(this: Site, _, path: Gtk.TreePath | null) {
    return path?.getDepth() === 0 && `the path${this.names[0] === "this" ? "" : ` "${this.names[0]}"`} is empty`;
  },
  treeIter(this: Site, self: object, iter: Gtk.TreeIter | null) {
    const model = iter && modelFor(self, this.names[0]!);
    const fault = model && iterFault(model, iter);
    return fault ? `the iterator "${this.names[0]}" ${fault}` : false;
  },
  noteRemoval(store: Store, iter: Gtk.TreeIter) {
    if (!removedRows.has(store)) removedRows.set(store, new Set());
    noteRows(store, iter, removedRows.get(store)!);
    return false;
  },
  noteInsertion(store: Store, iter: Gtk.TreeIter) {
    removedRows.get(store)?.delete(addressOf(iter));
    return false;
  },
  columns: (model: Gtk.TreeModel, columns: number | number[]) =>
    [columns]
      .flat()
      .map((column) => among("column", column, model.getNColumns()))
      .find(Boolean),
  laidOut(this: Site, view: Gtk.IconView, _path, _cell, startsEditing: boolean) {
    const needsSizes = view.getModel()?.getIterFirst()[0] && (this.member !== "setCursor" || startsEditing);
    return needsSizes && view.getWidth() === 0 && "it has not been laid out yet. Wait until its window is shown";
  },
  hasModel: (wrapper: Gtk.FlattenListModel) => !wrapper.getModel() && "it has no model",
  notAPartOfItself: (whole: object, part: object) => contains(part, whole) && "it cannot be a part of itself",
  bitsetRectangle(_, start: number, width: number, height: number, stride: number) {
    if (stride === 0) return "the stride is 0";
    const isTooLarge = height > MAX_BITSET_ROWS || start + height * stride > MAX_POSITION || width > stride;
    return isTooLarge && `${width} by ${height} values, ${stride} apart, do not fit a set from ${start} on`;
  },
});
