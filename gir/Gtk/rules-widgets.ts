import type { CallRule } from "../rules-schema.js";

/** How far from the origin a grid's cell may lie, and how many lines it may span. */
export const GRID_LIMIT = 16_384;

/** A length or a place on the screen. A float holds each of these exactly. */
export const PIXELS = [-(2 ** 24), 2 ** 24] as const;

const BECOMES_CHILD = "the widget becomes a child: GTK goes on with a broken tree, and crashes later";

export const widgetRules = (): CallRule[] => [
  {
    members: "append* prepend* insert* add* pack* attach* put presentSubpage setGutter setActionWidget",
    receiver: "GtkWidget",
    takes: ["child widget page subpage tab_label menu_label:Gtk.Widget"],
    check: "Gtk.child",
    reason: BECOMES_CHILD,
  },
  {
    of: "Gtk.Notebook",
    members: "set*",
    takes: ["tab_label menu_label:"],
    check: "Gtk.child",
    reason: BECOMES_CHILD,
  },
  {
    of: "Gtk.ListBoxRow Gtk.Tooltip Gtk.TreeViewColumn Adw.Toast",
    members: "setHeader setCustom setWidget setCustomTitle",
    takes: [":Gtk.Widget"],
    check: "Gtk.fitToBeChild",
    reason: "the widget becomes a child later, and may be given again once it is one",
  },
  {
    of: "Gtk.Widget",
    members: "setParent insertAfter insertBefore",
    takes: ["parent:"],
    check: "Gtk.parent",
    reason: BECOMES_CHILD,
  },
  {
    of: "Gtk.Widget Gtk.Popover",
    members: "show popup",
    receiver: "GtkPopover",
    check: "Gtk.inWindow",
    reason: "a popover's surface is made from that of its window",
  },
  {
    of: "Gtk.Widget",
    members: "realize map",
    check: "Gtk.inWindow",
    reason: "there is no surface to realize it on",
  },
  {
    of: "Gtk.Widget",
    members: "disposeTemplate",
    check: "Gtk.ownType",
    reason: "GTK clears the fields of that type in the widget, unchecked",
  },
  {
    of: "Gtk.Grid",
    members: "attach*",
    takes: ["column row width height:"],
    check: "range",
    range: [-GRID_LIMIT, GRID_LIMIT],
    reason: "a grid lays out all its lines on the stack, the empty ones too",
  },
  {
    of: "Gtk.Widget Gtk.Window Gtk.Fixed Gtk.TextView Gtk.CellRenderer Gtk.LayoutManager",
    members: "setSizeRequest setDefaultSize allocate put move addOverlay moveOverlay setFixedSize setPadding",
    takes: ["width height baseline x y xpos ypos xpad ypad:"],
    check: "range",
    range: PIXELS,
    reason: "GTK adds up sizes in 32 bits, and then allocates or draws what has overflowed",
  },
  {
    of: "Gtk.LayoutManager",
    members: "measure allocate",
    receiver: "GtkGridLayout GtkOverlayLayout GtkFixedLayout GtkConstraintLayout",
    takes: ["widget:"],
    check: "Gtk.managed",
    reason: "it looks up what it knows of each child, and uses what it does not find",
  },
  {
    of: "Gtk.Notebook Gtk.Tooltip",
    takes: ["tab_label menu_label custom_widget:"],
    check: "Gtk.noPopover",
    reason: "GTK shows the widget, and a popover cannot be shown outside a window",
  },
  {
    of: "Gtk.Widget Gtk.MenuButton Gtk.ComboBox Gtk.DropDown",
    members: "activate popup",
    receiver: "GtkMenuButton GtkComboBox GtkDropDown AdwComboRow AdwSplitButton",
    check: "Gtk.popoverNeedsWindow",
    reason: "it shows its popover",
  },
  {
    of: "Gtk.LayoutManager",
    members: "allocate",
    takes: ["width height:"],
    check: "range",
    range: [0, PIXELS[1]],
    reason: "a layout asserts that it has a size to share out",
  },
  {
    of: "Gtk.LayoutManager",
    members: "measure",
    receiver: "GtkBoxLayout",
    check: "Gtk.roomToMeasure",
    reason: "it asserts that its children fit",
  },
  {
    of: "Gtk.Assistant",
    members: "setCurrentPage",
    check: "index",
    count: "getNPages",
    reason: "GTK goes one past the last page for a negative number",
  },
];
