import type { Ownership } from "../ownership-schema.js";
import { listEdges } from "./ownership-lists.js";
import { widgetEdges } from "./ownership-widgets.js";

export const gtkOwnership: Ownership = {
  namespace: "Gtk",
  version: "4.0",
  minorVersion: "gtk_get_minor_version",
  edges: () => [...widgetEdges(), ...listEdges()],
  anchors: { TextIter: "gtk_text_iter_get_buffer" },
  care: () => [
    {
      reason: "a child leads to its parent, so the parent stays until it is known who holds the child",
      types: "GtkWidget",
      awaitsCount: true,
      weight: 4096,
    },
    {
      reason: "it keeps a function, and nothing reports when C takes a reference to an expression",
      types: "GtkClosureExpression",
      awaitsCount: true,
    },
    {
      reason: "GTK holds no native dialog, and hides one that is freed",
      types: "GtkNativeDialog",
      awaitsCount: true,
      work: { function: "gtk_native_dialog_get_visible", is: true },
    },
    { reason: "it remembers rows by references that hold it", types: "GtkTreeView", holdsItself: "gtk-tree-row-refs" },
    { reason: "its text", types: "GtkTextBuffer", size: { functions: "gtk_text_buffer_get_char_count", factor: 2 } },
  ],
  calls: () => [
    {
      reason: "the object calls its function, and drops it when it is freed",
      calls: `gtk_custom_filter_new gtk_custom_filter_set_filter_func gtk_custom_sorter_new gtk_custom_sorter_set_sort_func
        gtk_custom_layout_new gtk_callback_action_new gtk_closure_expression_new gtk_tree_list_model_new gtk_entry_completion_set_match_func
        gtk_cell_layout_set_cell_data_func gtk_tree_view_column_set_cell_data_func gtk_font_chooser_set_filter_func
        gtk_tree_model_filter_set_modify_func gtk_tree_model_filter_set_visible_func
        gtk_tree_selection_set_select_function gtk_tree_sortable_set_sort_func gtk_tree_sortable_set_default_sort_func`,
      keepsCallbacks: true,
    },
    {
      reason: "a map model drops its function when it is freed, and needs an item from it until then",
      calls: "gtk_map_list_model_new gtk_map_list_model_set_map_func",
      keepsCallbacks: "first argument",
    },
    {
      reason: "a box holds its model and has no getter for it. It needs a widget for each item until it is freed",
      calls: "gtk_list_box_bind_model gtk_flow_box_bind_model",
      keepsCallbacks: "Gtk.Box",
      holds: { argument: 0 },
    },
    {
      reason: "a widget holds a group for each prefix, and has no getter for them",
      calls: "gtk_widget_insert_action_group",
      holds: { argument: 1, name: 0 },
    },
    {
      reason: "a controller holds the shortcuts that it is given, but not those of a model",
      calls: "gtk_shortcut_controller_add_shortcut",
      holds: { argument: 0, name: 0 },
    },
    {
      reason: "the controller lets go of it",
      calls: "gtk_shortcut_controller_remove_shortcut",
      holds: { argument: 0, name: 0, releases: true },
    },
    {
      reason: "a controller holds its model, and has no getter for it",
      calls: "gtk_shortcut_controller_new_for_model",
      holds: { argument: 0 },
    },
    {
      reason: "a widget unparents only the children that its own functions added",
      calls: "gtk_widget_set_parent gtk_widget_insert_after gtk_widget_insert_before gtk_widget_unparent",
      lodges: {
        parent: "gtk_widget_get_parent",
        firstChild: "gtk_widget_get_first_child",
        nextSibling: "gtk_widget_get_next_sibling",
        unparent: "gtk_widget_unparent",
      },
    },
    {
      reason: "the result has a plain pointer to what it came from",
      calls: `Gtk.BitsetIter gtk_layout_manager_get_layout_child gtk_stack_get_pages gtk_notebook_get_pages
        gtk_assistant_get_pages gtk_tree_view_get_selection`,
      resultsPointInto: true,
    },
  ],
};
