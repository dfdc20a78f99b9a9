import { type Correction, holding, madeOtherwise, requiring, skip } from "../correction.js";

/** The models that pass on the items of another. */
const WRAPPERS =
  "Gtk.{FilterListModel,SortListModel,SliceListModel,SelectionFilterModel,SingleSelection,MultiSelection,NoSelection}";

export default [
  skip("Girder manages memory", ["Gtk.TreeModel.{ref,unref}_node"]),
  skip("it is part of defining a class, which `subclass` does", [
    "Gtk.WidgetClass.{set_template*,bind_template_*,set_connect_func}",
  ]),
  skip("it belongs in a class's get_property and set_property, which `subclass` writes", [
    "Gtk.Editable.delegate_{get,set}_property",
    "Gtk.editable_delegate_{get,set}_property",
  ]),
  skip("it takes an array, which the GIR describes as a single value", ["Gtk.{ListStore,TreeStore}.reorder"]),
  { symbols: ["Gtk.ResponseType"], open: true, reason: "values between or beyond the named ones are valid" },
  {
    symbols: ["Gtk.CustomLayout.new(*)"],
    scope: "forever",
    reason: "the callback is called after the function has returned",
  },
  {
    symbols: ["Gtk.WidgetClass.install_action(action_name)"],
    transfer: "full",
    reason: "C goes on reading the string after the call, so it gets a copy of its own",
  },
  {
    symbols: ["Gtk.Widget.virtual_compute_expand(*)", "Gtk.EntryBuffer.virtual_get_text(n_bytes)"],
    direction: "out",
    reason: "it is a pointer to write to",
  },
  {
    symbols: ["Gtk.EntryBuffer.{set_text,insert_text,emit_inserted_text}(n_chars)"],
    lengthOf: "chars",
    reason: "it counts characters, of which there are no more than bytes",
  },
  { symbols: ["Gtk.EntryBuffer.new(n_initial_chars)"], lengthOf: "initial_chars", reason: "it counts characters" },
  {
    symbols: ["Gtk.TextBuffer:text", "Gtk.Window:display", "Gtk.Color{Button,Chooser}:rgba"],
    nullable: false,
    reason: "it is never NULL, though it has no getter that says so",
  },
  {
    symbols: ["Gtk.Widget:name"],
    ownAccessors: true,
    reason: "the getter gives the class's name where the property is empty",
  },
  {
    symbols: ["Gtk.ComboBox:active"],
    ownAccessors: true,
    reason: "the setter logs a critical while there is no model",
  },
  {
    symbols: [
      "Gtk.Accessible.get_at_context(return)",
      "Gtk.AlertDialog.get_{detail,message}(return)",
      "Gtk.{Color,File,Font,Print}Dialog.get_{title,accept_label}(return)",
      "Gtk.{ColumnViewRow,ListItem}.get_accessible_{description,label}(return)",
      "Gtk.AppChooser.get_content_type(return)",
      "Gtk.BuilderListItemFactory.get_bytes(return)",
      "Gtk.CellArea.get_current_path_string(return)",
      "Gtk.CellAreaContext.get_area(return)",
      "Gtk.Dialog.get_header_bar(return)",
      "Gtk.EntryCompletion.get_entry(return)",
      "Gtk.EventController.get_widget(return)",
      "Gtk.FontChooser.get_{font_features,preview_text}(return)",
      "Gtk.IconTheme.get_theme_name(return)",
      "Gtk.LinkButton.get_uri(return)",
      "Gtk.Native.get_{renderer,surface}(return)",
      "Gtk.PrintOperation.get_default_page_setup(return)",
      "Gtk.TextView.get_extra_menu(return)",
    ],
    nullable: true,
    reason: "it is NULL until it is set",
  },
  {
    symbols: ["Gtk.Widget:name"],
    nullable: true,
    reason: "Adw.PreferencesPage has a property of this name that starts as NULL",
  },
  {
    symbols: ["Gtk.TreeSelection.get_selected(model)"],
    nullable: false,
    reason: "it is set even where the function returns false",
  },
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
  { symbols: ["Gtk.TreeIter"], zeroed: true, reason: "it holds pointers, but zeroes are its valid empty state" },
  ...holding(
    {
      "Gtk.StringList": "Gtk.StringObject",
      "Gtk.{DirectoryList,BookmarkList}": "Gio.FileInfo",
      "Gtk.Widget.observe_children(return)": "Gtk.Widget",
      "Gtk.Widget.observe_controllers(return)": "Gtk.EventController",
      "Gtk.Window.get_toplevels(return)": "Gtk.Window",
      "Gtk.Stack.get_pages(return)": "Gtk.StackPage",
      "Gtk.Notebook.get_pages(return)": "Gtk.NotebookPage",
      "Gtk.ColumnView.get_columns(return)": "Gtk.ColumnViewColumn",
      "Gtk.FileChooser.get_{files,shortcut_folders}(return)": "Gio.File",
      "Gtk.FileDialog.{open_multiple,select_multiple_folders}_finish(return)": "Gio.File",
    },
    "4.0",
  ),
  ...requiring({
    "Gtk.AlternativeTrigger": ["first", "second"],
    "Gtk.NamedAction": ["action-name"],
    "Gtk.PrintJob": ["printer", "settings", "page-setup"],
    "Gtk.SignalAction": ["signal-name"],
    "Gtk.TreeModelFilter": ["child-model"],
    "Gtk.TreeModelSort": ["model"],
  }),
  ...madeOtherwise({
    "Gtk.{ActivateAction,MnemonicAction,NothingAction,NeverTrigger}": "use its static get()",
    "Gtk.{CallbackAction,CustomLayout,StringObject,TreeListModel}": "use its static new()",
    "Gtk.{AssistantPage,NotebookPage,StackPage,TreeListRow,TreeSelection}": "its container makes it",
    "Gtk.{Constraint,Fixed,Grid,Overlay}LayoutChild": "use the layout manager's getLayoutChild()",
    "Gtk.{ColumnViewCell,ColumnViewRow,ListHeader}": "the list view makes it",
    "Gtk.DragIcon": "use Gtk.DragIcon.getForDrag()",
    "Gtk.{Printer,PrintContext}": "a print operation makes it",
    "Gtk.Settings": "use Gtk.Settings.getDefault()",
    "Gtk.StyleContext": "use a widget's getStyleContext()",
  }),
] satisfies Correction[];
