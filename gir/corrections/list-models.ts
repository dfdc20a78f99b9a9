import type { Correction } from "../correction.js";

/** The models that pass on the items of another. */
const WRAPPERS =
  "Gtk.{FilterListModel,SortListModel,SliceListModel,SelectionFilterModel,SingleSelection,MultiSelection,NoSelection}";

/** What list models hold, which a GIR has no way to say. */
export const LIST_MODELS: readonly Correction[] = [
  {
    symbols: [
      "Gio.{ListModel,ListStore}",
      "Gio.ListModel.get_object(return)",
      "Gio.ListModel.virtual_get_item(return)",
      "Gio.ListStore:item-type",
      "Gio.ListStore.new({item_type,return})",
      "Gio.ListStore.*({item,additions})",
      "Gtk.{SelectionModel,SectionModel}",
      WRAPPERS,
      `${WRAPPERS}:{model,selected-item}`,
      `${WRAPPERS}.{new,set_model}(model)`,
      `${WRAPPERS}.{new,get_model,get_selected_item}(return)`,
    ],
    item: true,
    reason: "it is generic in its items",
  },
  {
    symbols: [
      "Gio.ListStore.*({compare_func,equal_func})",
      "Gtk.CustomSorter.{new,set_sort_func}(sort_func)",
      "Gtk.CustomFilter.{new,set_filter_func}(match_func)",
      "Gtk.{ListBox,FlowBox}.bind_model(create_widget_func)",
    ],
    getsObjects: true,
    item: true,
    reason: "the callback gets a list model's items",
  },
  { symbols: ["Gtk.{ListBox,FlowBox}.bind_model(model)"], item: true, reason: "the callback gets its items" },
  {
    symbols: ["Gtk.SignalListItemFactory", "Gtk.SignalListItemFactory::*(object)"],
    item: true,
    defaultItem: "Gtk.ListItem",
    reason: "its handlers get list items, unless it is made for headers or rows",
  },
  { symbols: ["Gtk.StringList"], item: "Gtk.StringObject", reason: "its items are of one class" },
  { symbols: ["Gtk.{DirectoryList,BookmarkList}"], item: "Gio.FileInfo", reason: "its items are of one class" },
  { symbols: ["Adw.EnumListModel"], item: "Adw.EnumListItem", reason: "its items are of one class" },
  { symbols: ["Pango.FontMap"], item: "Pango.FontFamily", reason: "its items are of one class" },
  { symbols: ["Pango.FontFamily"], item: "Pango.FontFace", reason: "its items are of one class" },
  ...(
    [
      ["Gtk.Widget.observe_children", "Gtk.Widget"],
      ["Gtk.Widget.observe_controllers", "Gtk.EventController"],
      ["Gtk.Window.get_toplevels", "Gtk.Window"],
      ["Gtk.Stack.get_pages", "Gtk.StackPage"],
      ["Gtk.Notebook.get_pages", "Gtk.NotebookPage"],
      ["Gtk.ColumnView.get_columns", "Gtk.ColumnViewColumn"],
      ["Gtk.FileChooser.get_{files,shortcut_folders}", "Gio.File"],
      ["Gtk.FileDialog.{open_multiple,select_multiple_folders}_finish", "Gio.File"],
      ["Gdk.Display.get_monitors", "Gdk.Monitor"],
      ["Adw.TabView.get_pages", "Adw.TabPage"],
      ["Adw.ViewStack.get_pages", "Adw.ViewStackPage"],
      ["Adw.NavigationView.get_navigation_stack", "Adw.NavigationPage"],
    ] as const
  ).map(([method, item]) => ({
    symbols: [`${method}(return)`],
    // In GTK 2 and 3, those that are there give plain lists.
    version: method.startsWith("Adw") ? "1" : "4.0",
    item,
    reason: "its items are of one class",
  })),
];
