import type { CallRule } from "../rules-schema.js";

export const modelRules = (): CallRule[] => [
  {
    takes: [":Gtk.TreePath"],
    except:
      "Gtk.TreePath.appendIndex Gtk.TreePath.prependIndex Gtk.TreePath.down Gtk.TreePath.up Gtk.TreePath.copy " +
      "Gtk.TreePath.get* Gtk.TreePath.is* Gtk.TreePath.toString rowsReordered* filterNew Gtk.TreeModelFilter.new",
    check: "Gtk.treePath",
    reason: "GTK reads the first index of a path that has none",
  },
  {
    takes: [":Gtk.TreeIter"],
    except: "copy iterIsValid",
    when: "first",
    check: "Gtk.treeIter",
    reason: "an iterator points at its row's memory",
  },
  {
    of: "Gtk.ListStore Gtk.TreeStore",
    members: "remove",
    takes: ["iter:"],
    check: "Gtk.noteRemoval",
    reason: "a copy of the iterator keeps its stamp, and so looks valid",
  },
  {
    of: "Gtk.ListStore Gtk.TreeStore",
    members: "append prepend insert*",
    when: "after",
    check: "Gtk.noteInsertion",
    reason: "a new row may get the memory of one that was removed",
  },
  {
    of: "Gtk.TreeModel Gtk.ListStore Gtk.TreeStore",
    takes: ["column columns:int32 int32[]"],
    check: "Gtk.columns",
    reason: "GTK indexes the columns' types with them, unchecked",
  },
  {
    of: "Gtk.IconView",
    members: "get*AtPos getCellRect getTooltipContext setCursor setTooltipCell",
    check: "Gtk.laidOut",
    reason: "the sizes of its rows exist only once it has been laid out",
  },
  {
    of: "Gtk.MultiFilter Gtk.MultiSorter",
    members: "append",
    check: "Gtk.notAPartOfItself",
    reason: "one that contains itself passes each change on without end",
  },
  {
    of: "Gtk.SectionModel",
    members: "getSection",
    receiver: "GtkFlattenListModel",
    check: "Gtk.hasModel",
    reason: "GTK looks for the section in a tree that it makes only for a model",
  },
  {
    of: "Gtk.Bitset",
    members: "*Rectangle",
    check: "Gtk.bitsetRectangle",
    reason: "GTK divides by the stride, and its own check of the area overflows",
  },
  {
    of: "Gtk.SelectionModel Gtk.SectionModel",
    members: "selectionChanged sectionsChanged",
    takes: ["position:", "n_items:"],
    check: "Gio.itemSpan",
    reason: "a view walks those items without looking where the model ends",
  },
];
