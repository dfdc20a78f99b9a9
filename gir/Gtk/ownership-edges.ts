import type { Edge } from "../ownership-schema.js";

/** Where GTK has the objects that a template binds by id. */
export const TEMPLATE_KEY = "gtk-widget-auto-children";
const PARENT = "gtk_widget_get_parent";
/** GtkColumnViewCell was the widget's name until GTK 4.12 gave that to the list item. */
const COLUMNS_FROM_CELL = `:GtkWidget.${PARENT}.${PARENT}.${PARENT}.columns`;

/** Such a sorter has no sort keys of its own, and those that GTK makes for it hold it and each item. */
const WITHOUT_KEYS = "!:GtkStringSorter.!:GtkNumericSorter.!:GtkMultiSorter.!:GtkTreeListRowSorter";
const SORTING = `sorter.${WITHOUT_KEYS}.!gtk_sorter_get_order=1`;

/** The items of any other model may be made when they are asked for. */
const STORED_ITEMS = "model.:GListStore";
export const CHILDREN = {
  kind: "children",
  functions: "gtk_widget_get_first_child gtk_widget_get_next_sibling",
} as const;

const widgets = (): Edge[] => [
  {
    reason: "a parent holds each child",
    ...CHILDREN,
    paths: { GtkWidget: "." },
    part: true,
  },
  {
    reason: "a template holds each object that it binds",
    kind: "template",
    key: TEMPLATE_KEY,
    paths: { GtkWidget: "." },
  },
  { reason: "a widget holds its layout manager", paths: { GtkWidget: "gtk_widget_get_layout_manager" }, part: true },
  {
    reason: "a widget holds its controllers",
    kind: "claim",
    paths: { GtkEventController: "gtk_event_controller_get_widget" },
    part: true,
  },
  {
    reason: "a layout manager holds the settings of each child",
    kind: "claim",
    paths: { GtkLayoutChild: "gtk_layout_child_get_layout_manager" },
  },
  {
    reason: "the focus is held along its way",
    paths: { GtkWidget: "gtk_widget_get_focus_child", GtkWindow: "gtk_window_get_focus" },
  },
  {
    reason: "a container holds a page for each child",
    kind: "items",
    paths: { GtkStack: "pages", GtkNotebook: "pages", GtkAssistant: "pages" },
    part: true,
  },
  {
    reason: "a page holds its widgets",
    paths: { GtkStackPage: "child", GtkNotebookPage: "child tab menu", GtkAssistantPage: "child" },
  },
  {
    reason: "a switcher holds its stack, and the model of its pages",
    paths: { GtkStackSwitcher: "stack stack.pages", GtkStackSidebar: "stack stack.pages" },
  },
  {
    reason: "a property holds its value",
    paths: {
      GtkCenterLayout:
        "gtk_center_layout_get_start_widget gtk_center_layout_get_center_widget gtk_center_layout_get_end_widget",
      GtkColorDialogButton: "dialog",
      GtkFileDialog: "default-filter filters",
      GtkFontDialog: "filter",
      GtkFontDialogButton: "dialog",
      GtkDragSource: "content",
      GtkEntry: "completion",
      GtkEventControllerKey: "gtk_event_controller_key_get_im_context",
      GtkImage: "paintable",
      GtkLabel: "extra-menu",
      GtkListBox: "gtk_list_box_get_adjustment",
      GtkListBoxRow: "gtk_list_box_row_get_header",
      GtkMediaControls: "media-stream",
      GtkPicture: "paintable",
      GtkRange: "adjustment",
      GtkScaleButton: "adjustment",
      GtkSpinButton: "adjustment",
      GtkText: "buffer extra-menu",
      GtkTextView: "extra-menu hadjustment vadjustment",
      GtkVideo: "media-stream",
      GtkViewport: "hadjustment vadjustment",
    },
  },
  {
    reason: "a switcher holds each page that it has a button for",
    kind: "items",
    paths: { GtkStackSwitcher: "stack.pages" },
  },
  { reason: "so does a sidebar", kind: "items", paths: { GtkStackSidebar: "stack.pages" }, since: 18 },
  {
    reason: "an expander holds its child while that is hidden",
    paths: { GtkExpander: "gtk_expander_get_expanded=0.child" },
  },
  {
    reason: "a builder holds what it has built",
    kind: "list",
    functions: "gtk_builder_get_objects g_slist_free",
    paths: { GtkBuilder: "." },
  },
  { reason: "a builder holds these too", paths: { GtkBuilder: "current-object scope" } },
];

const actions = (): Edge[] => [
  { reason: "a window holds its actions", kind: "actions", paths: { GtkApplicationWindow: "." } },
  {
    reason:
      "a window or a popover holds the controllers that reach beyond their widgets, in a store and in a model of that",
    kind: "items",
    paths: { GtkShortcutManager: "@gtk-shortcut-manager-capture.model @gtk-shortcut-manager-bubble.model" },
    references: 2,
  },
  { reason: "a shortcut holds its two halves", paths: { GtkShortcut: "action trigger" } },
];

const text = (): Edge[] => [
  {
    reason: "a view holds its buffer, and so does its layout, which it makes on demand",
    paths: { GtkTextView: "buffer" },
    prepare: "gtk_text_view_get_ltr_context",
    references: 2,
  },
  {
    reason: "a buffer holds its table, and so does its tree of lines",
    paths: { GtkTextBuffer: "tag-table" },
    prepare: "gtk_text_buffer_get_char_count",
    references: 2,
  },
  {
    reason: "a view and an anchor each hold the widget at that anchor",
    ...CHILDREN,
    paths: { GtkTextView: "." },
    onward: "?@gtk-text-child-anchor-layout",
    references: 2,
  },
  {
    reason: "a view holds the widgets that carry its overlays and gutters",
    ...CHILDREN,
    paths: { GtkTextView: "." },
    onward: ":GtkTextViewChild",
  },
  { reason: "a view holds its overlays and gutters", ...CHILDREN, paths: { GtkTextViewChild: "." } },
  {
    reason: "a table holds its tags",
    kind: "each",
    functions: "gtk_text_tag_table_foreach",
    paths: { GtkTextTagTable: "." },
  },
  { reason: "a buffer holds its marks", kind: "claim", paths: { GtkTextMark: "gtk_text_mark_get_buffer" }, part: true },
];

const lists = (): Edge[] => [
  {
    reason: "a model holds the one that it is made from, and its rule",
    paths: {
      GtkFilterListModel: "model filter",
      GtkFlattenListModel: "model",
      GtkMapListModel: "model",
      GtkMultiSelection: "model",
      GtkNoSelection: "model",
      GtkSelectionFilterModel: "model",
      GtkSingleSelection: "model selected-item",
      GtkSliceListModel: "model",
      GtkSortListModel: "model sorter",
      GtkTreeListModel: "model",
      GtkTreeListRowSorter: "sorter",
    },
  },
  { reason: "a model's sort keys hold its sorter", given: "model", paths: { GtkSortListModel: SORTING } },
  {
    reason: "a model's sort keys hold each item",
    kind: "items",
    given: `gtk_sort_list_model_get_pending=0.${SORTING}`,
    paths: { GtkSortListModel: STORED_ITEMS },
  },
  {
    reason: "a sorter's keys hold the sorter that it is made from",
    paths: { GtkTreeListRowSorter: `sorter.${WITHOUT_KEYS}` },
  },
  {
    reason: "a sorter's keys hold each of its parts",
    kind: "items",
    onward: WITHOUT_KEYS,
    paths: { GtkMultiSorter: "." },
  },
  {
    reason: "and each item of a filtered store",
    kind: "items",
    given: `gtk_sort_list_model_get_pending=0.${SORTING} model.:GtkFilterListModel.${STORED_ITEMS}`,
    paths: { GtkSortListModel: "model" },
  },
  { reason: "it holds each of its parts", kind: "items", paths: { GtkMultiFilter: ".", GtkMultiSorter: "." } },
  {
    reason: "it holds its expression",
    paths: {
      GtkBoolFilter: "gtk_bool_filter_get_expression",
      GtkStringFilter: "gtk_string_filter_get_expression",
      GtkDropDown: "gtk_drop_down_get_expression",
    },
  },
  {
    reason: "a sorter holds its expression, and so do its sort keys",
    paths: {
      GtkNumericSorter: "gtk_numeric_sorter_get_expression",
      GtkStringSorter: "gtk_string_sorter_get_expression",
    },
    references: 2,
  },
  {
    reason: "a view holds its model, and so does its item manager",
    paths: { GtkListView: "model", GtkGridView: "model" },
    references: 2,
  },
  {
    reason: "a view holds its factory and adjustments",
    paths: { GtkListBase: "factory hadjustment vadjustment" },
  },
  {
    reason:
      "a row, a cell or a header holds its item, its factory and the object that the factory fills. None has getters",
    kind: "private",
    paths: {
      GtkListItemWidget: ".",
      GtkListItemBase: ".",
      GtkListFactoryWidget: ".",
      GtkListHeaderBase: ".",
      GtkListHeaderWidget: ".",
    },
  },
  { reason: "that object holds its child", paths: { GtkListItem: "child", GtkListHeader: "child" } },
  { reason: "an expander holds its row", paths: { GtkTreeExpander: "list-row" } },
  {
    reason: "a drop-down holds its factories, its model, the chosen item and the models of its list",
    key: TEMPLATE_KEY,
    paths: { GtkDropDown: "factory list-factory model model selected-item #popup_list.model #popup_list.model.model" },
  },
  { reason: "a view holds its columns", kind: "items", paths: { GtkColumnView: "columns" }, part: true },
  {
    reason: "a view and its columns hold their settings",
    paths: { GtkColumnView: "sorter hadjustment", GtkColumnViewColumn: "factory header-menu sorter" },
  },
  {
    reason: "a cell and a title hold their column",
    kind: "items",
    ifPointedTo: true,
    paths: {
      GtkColumnViewCell: COLUMNS_FROM_CELL,
      GtkColumnViewCellWidget: COLUMNS_FROM_CELL,
      GtkColumnViewTitle: `${PARENT}.${PARENT}.columns`,
    },
  },
  {
    reason: "a view's sorter holds each sorted column and its sorter",
    kind: "pairs",
    paths: { GtkColumnViewSorter: "." },
    before: 23,
  },
];

const sections = (): Edge[] => [
  {
    reason: "a model holds the sorter that it really uses, or one that is made of both",
    paths: { GtkSortListModel: "sorter section-sorter section-sorter" },
    since: 12,
  },
  {
    reason: "both kinds of sort keys hold the sorter of sections",
    given: "model",
    paths: { GtkSortListModel: `section-${SORTING}` },
    references: 2,
    since: 12,
  },
  {
    reason: "its keys hold each item",
    kind: "items",
    given: `gtk_sort_list_model_get_pending=0.section-${SORTING}`,
    paths: { GtkSortListModel: STORED_ITEMS },
    since: 12,
  },
  {
    reason: "a view holds these factories too",
    paths: { GtkListView: "header-factory", GtkDropDown: "header-factory" },
    since: 12,
  },
];

const trees = (): Edge[] => [
  {
    reason: "a combo box's popover holds its model",
    ifPointedTo: true,
    paths: { GtkTreePopover: `${PARENT}.:GtkComboBox.model` },
  },
  {
    reason: "a property holds its value",
    paths: {
      GtkCellArea: "focus-cell",
      GtkCellRendererCombo: "model",
      GtkCellRendererSpin: "adjustment",
      GtkCellView: "model",
      GtkComboBox: "model",
      GtkEntryCompletion: "model",
      GtkIconView: "model hadjustment vadjustment",
      GtkTreeModelFilter: "child-model",
      GtkTreeModelSort: "model",
      GtkTreeView: "model hadjustment vadjustment gtk_tree_view_get_selection",
      GtkTreeViewColumn: "gtk_tree_view_column_get_button",
    },
  },
  {
    reason: "each reference to a row holds the model",
    paths: { GtkTreeView: "model" },
    kind: "rows",
    key: "gtk-tree-row-refs",
  },
  {
    reason: "a column holds its area, and so does its context",
    paths: { GtkTreeViewColumn: "cell-area" },
    references: 2,
  },
  {
    reason: "a view holds its columns",
    kind: "list",
    functions: "gtk_tree_view_get_columns g_list_free",
    paths: { GtkTreeView: "." },
    part: true,
  },
  {
    reason: "an area holds its renderers",
    kind: "list",
    functions: "gtk_cell_layout_get_cells g_list_free",
    paths: { GtkCellAreaBox: "." },
  },
];

export const gtkEdges = (): Edge[] => [widgets, actions, text, lists, sections, trees].flatMap((rows) => rows());
