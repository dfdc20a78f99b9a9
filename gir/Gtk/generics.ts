import { type Correction, declaring, holding, ITEM } from "../correction.js";

/** The models that pass on the items of another. */
const WRAPPERS =
  "Gtk.{FilterListModel,SortListModel,SliceListModel,SelectionFilterModel,SingleSelection,MultiSelection,NoSelection}";

const VIEWS = "Gtk.{ListView,GridView,ColumnView,DropDown}";
const CELLS = "Gtk.{ListItem,ColumnViewCell,ListHeader}";
const SOURCE = "Source extends GObject.Object = GObject.Object";
const reason = "it is generic in its items";

/** What lists hold, which a GIR has no way to say. */
export default [
  {
    symbols: [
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
  ...holding(
    {
      "Gtk.StringList": "Gtk.StringObject",
      "Gtk.{DirectoryList,BookmarkList}": "Gio.FileInfo",
      "Gtk.Widget.observe_children(return)": "Gtk.Widget",
      "Gtk.Widget.observe_controllers(return)": "Gtk.EventController",
      "Gtk.MultiSorter": "Gtk.Sorter",
      "Gtk.MultiFilter": "Gtk.Filter",
      "Gtk.ShortcutController": "Gtk.Shortcut",
      "Gtk.Assistant.get_pages(return)": "Gtk.AssistantPage",
      "Gtk.ConstraintLayout.observe_constraints(return)": "Gtk.Constraint",
      "Gtk.ConstraintLayout.observe_guides(return)": "Gtk.ConstraintGuide",
      "Gtk.FileChooser.get_filters(return)": "Gtk.FileFilter",
      "Gtk.Window.get_toplevels(return)": "Gtk.Window",
      "Gtk.Stack.get_pages(return)": "Gtk.StackPage",
      "Gtk.Notebook.get_pages(return)": "Gtk.NotebookPage",
      "Gtk.ColumnView.get_columns(return)": "Gtk.ColumnViewColumn",
      "Gtk.FileChooser.get_{files,shortcut_folders}(return)": "Gio.File",
      "Gtk.FileDialog.{open_multiple,open_multiple_text_files,select_multiple_folders}_finish(return)": "Gio.File",
    },
    "4.0",
  ),

  // Views, and what their factories get. A view may be given a model of other items later.
  {
    symbols: [
      VIEWS,
      "Gtk.{ColumnViewRow,TreeListRow,TreeExpander,MapListModel,FlattenListModel,CustomFilter,CustomSorter}",
    ],
    item: true,
    generic: [ITEM],
    reason,
  },
  { symbols: [CELLS], item: true, generic: [ITEM, "Child extends Gtk.Widget = Gtk.Widget"], reason },
  { symbols: ["Gtk.ColumnViewCell"], passesOn: "Item, Child", reason },
  {
    symbols: [
      `${VIEWS}:{model,selected-item}`,
      `${VIEWS}.new(model)`,
      `${VIEWS}.{new,get_model,get_selected_item}(return)`,
      "Gtk.{ListItem,ColumnViewCell,ColumnViewRow,ListHeader,TreeListRow,TreeExpander}:item",
      "Gtk.{ListItem,ColumnViewCell,ColumnViewRow,ListHeader,TreeListRow,TreeExpander}.get_item(return)",
      "Gtk.TreeListRow.get_{children,parent,child_row}(return)",
      "Gtk.TreeExpander.get_list_row(return)",
      "Gtk.{MapListModel,FlattenListModel,CustomFilter,CustomSorter}.new(return)",
      "Gtk.FlattenListModel.get_model_for_item(return)",
    ],
    item: true,
    reason,
  },
  { symbols: [`${VIEWS}:model`, "Gtk.TreeExpander:list-row", `${CELLS}:child`], takesAny: true, reason },
  { symbols: ["Gtk.DropDown.new_from_strings(return)"], item: "Gtk.StringObject", reason },
  ...declaring(reason, {
    [`${CELLS}:child`]: "Child | null",
    [`${CELLS}.get_child(return)`]: "Child | null",
    "Gtk.SignalListItemFactory::*(object)": "Gtk.FactoryItem<Item>",
  }),

  // Models that make other items of those that they are given.
  {
    symbols: ["Gtk.TreeListModel"],
    item: true,
    generic: [ITEM, "Listed extends GObject.Object = GObject.Object"],
    passesOn: "Listed",
    reason,
  },
  {
    symbols: ["Gtk.TreeListModel.new"],
    generic: [ITEM, "Child extends GObject.Object = Item", "Passthrough extends boolean = boolean"],
    reason,
  },
  {
    symbols: ["Gtk.TreeListModel.new(root)", "Gtk.TreeListModel.get_{model,row,child_row}(return)"],
    item: true,
    reason,
  },
  { symbols: ["Gtk.MapListModel.new"], generic: [ITEM, SOURCE], reason },
  { symbols: ["Gtk.MapListModel.set_map_func"], generic: [SOURCE], reason },
  {
    symbols: ["Gtk.Custom{Filter,Sorter}.set_{filter,sort}_func"],
    generic: ["Source extends GObject.Object = Item"],
    reason,
  },
  ...declaring(reason, {
    "Gtk.TreeListModel.new(passthrough)": "Passthrough",
    "Gtk.TreeListModel.new(create_func)": "(item: Item) => Gio.ListModel<Child> | Gio.ListModel | null",
    "Gtk.TreeListModel.new(return)":
      "Gtk.TreeListModel<Item | Child, Passthrough extends true ? Item | Child : Gtk.TreeListRow<Item | Child>>",
    "Gtk.MapListModel.new(model)": "Gio.ListModel<Source> | null",
    "Gtk.MapListModel.new(map_func)": "((item: Source) => Item) | null",
    "Gtk.MapListModel.set_map_func(map_func)": "((item: Source) => GObject.Object) | null",
    "Gtk.FlattenListModel.new(model)": "Gio.ListModel<Gio.ListModel<Item>> | Gio.ListModel | null",
    "Gtk.CustomFilter.set_filter_func(match_func)": "((item: Source) => boolean) | null",
    "Gtk.CustomSorter.set_sort_func(sort_func)": "((a: Source, b: Source) => number) | null",
    // These let a function that is written in place take its items' type from the model.
    "Gtk.FilterListModel.{new,set_filter}(filter)": "Gtk.CustomFilter<Item> | Gtk.Filter | null",
    "Gtk.FilterListModel:filter": "Gtk.CustomFilter<Item> | Gtk.Filter | null",
    "Gtk.SortListModel:sorter": "Gtk.CustomSorter<Item> | Gtk.Sorter | null",
    "Gtk.SortListModel.{new,set_sorter}(sorter)": "Gtk.CustomSorter<Item> | Gtk.Sorter | null",
  }),
] satisfies Correction[];
