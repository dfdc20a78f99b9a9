/* What models, and the views of lists and trees, hold. */
import type { Edge } from "../ownership-schema.js";
import { TEMPLATE_KEY } from "./ownership-widgets.js";

const PARENT = "gtk_widget_get_parent";
/** GtkColumnViewCell was the widget's name until GTK 4.12 gave that to the list item. */
const COLUMNS_FROM_CELL = `:GtkWidget.${PARENT}.${PARENT}.${PARENT}.columns`;
/** Such a sorter has no sort keys of its own, and those that GTK makes for it hold it and each item. */
const WITHOUT_KEYS = "!:GtkStringSorter.!:GtkNumericSorter.!:GtkMultiSorter.!:GtkTreeListRowSorter";
const SORTING = `sorter.${WITHOUT_KEYS}.!gtk_sorter_get_order=1`;
/** The items of any other model may be made when they are asked for. */
const STORED_ITEMS = "model.:GListStore";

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

export const listEdges = (): Edge[] => [lists, sections, trees].flatMap((rows) => rows());
