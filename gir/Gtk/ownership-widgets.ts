/* What widgets hold. */
import type { Edge } from "../ownership-schema.js";

/** Where GTK has the objects that a template binds by id. */
export const TEMPLATE_KEY = "gtk-widget-auto-children";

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

export const widgetEdges = (): Edge[] => [widgets, actions, text].flatMap((rows) => rows());
