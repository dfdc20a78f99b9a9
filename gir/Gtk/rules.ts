import type { CallRule, LibraryRules } from "../rules-schema.js";
import { modelRules } from "./rules-models.js";
import { signalRules } from "./rules-signals.js";
import { textRules } from "./rules-text.js";
import { GRID_LIMIT, PIXELS, widgetRules } from "./rules-widgets.js";

export const gtkRules = (): LibraryRules => ({
  children: [{ types: "GtkRoot", reason: "a window stands alone. Show it with present(), and set its transient-for" }],
  constructors: [
    { types: "GtkTextChildAnchor", reason: "only its C constructor gives it the character that it stands for" },
  ],
  properties: [
    {
      types: "GtkWidget GtkListItem GtkListHeader",
      properties:
        "child start-child end-child content sidebar flap separator sheet bottom-bar titlebar extra-child placeholder " +
        "title-widget label-widget start-widget center-widget end-widget header-suffix start-action-widget end-action-widget",
      holding: "GtkWidget",
      check: "Gtk.child",
      reason: "the value becomes a child: GTK goes on with a broken tree, and crashes later",
    },
    {
      types: "GtkBuilderListItemFactory",
      properties: "bytes",
      check: "GLib.someBytes",
      reason: "GTK looks at the first bytes, to tell which form the template has",
    },
    {
      types: "GtkEmojiChooser",
      inheritedFrom: "GtkPopover",
      properties: "child",
      check: "refused",
      reason: "an emoji chooser makes its own child, and goes on using it",
    },
    {
      types: "GtkPopover",
      inheritedFrom: "GtkWidget",
      properties: "visible",
      check: "Gtk.needsWindow",
      reason: "a popover's surface is made from that of its window",
    },
    {
      types: "GtkMenuButton",
      properties: "active",
      check: "Gtk.popoverNeedsWindow",
      reason: "it shows its popover",
    },
    {
      types: "GtkEditable",
      properties: "text",
      check: "notNull",
      reason: "a binding can write a null, and GTK takes its length",
    },
    {
      types: "GtkWindow GtkFontChooser",
      properties: "startup-id preview-text",
      check: "notNull",
      reason: "GTK reads the string without looking whether there is one",
    },
    {
      types: "GtkTextView",
      properties: "buffer",
      when: "after",
      check: "Gtk.ensureBuffer",
      reason: "a view that has lost its buffer asserts at the next idle, unless it has made itself another by then",
    },
    {
      types: "GtkWindow GtkPopover",
      properties: "default-widget",
      when: "after",
      check: "Gtk.keepDefault",
      reason: "GTK holds no reference to it, and forgets it only when it leaves the window",
    },
    {
      types: "GtkTextView",
      properties: "hadjustment",
      check: "Gtk.notScrolledYet",
      reason: "newer versions of GTK scroll at once, with the other adjustment, which a new view does not have yet",
    },
    {
      types: "GtkTreeListRowSorter",
      properties: "sorter",
      check: "acyclic",
      reason: "a sorter that wraps itself passes each change on without end",
    },
    {
      types: "GtkWindow",
      properties: "transient-for",
      check: "acyclic",
      reason: "GTK follows the chain of parents to its end",
    },
    {
      types: "GtkLabel",
      properties: "mnemonic-widget",
      check: "acyclic",
      reason: "a mnemonic is passed along the chain until a widget takes it",
    },
    {
      types: "GtkCheckButton GtkToggleButton",
      properties: "group",
      check: "notSelf",
      reason: "a group is a linked list, which would become a ring",
    },
    {
      types:
        "GtkWidget GtkEditable GtkLayoutManager GtkCellRenderer GtkCellArea GtkTreeViewColumn GtkColumnViewColumn GtkTextTag",
      properties:
        "*spacing *margin *padding *pad *width *height *-request pixel-size size indent *-indentation pixels-*",
      except: "max-*",
      holding: "gint guint gdouble",
      check: "range",
      range: PIXELS,
      reason: "GTK adds up sizes in 32 bits, and then allocates or draws what has overflowed",
    },
    {
      types: "GtkWidget GtkEditable GtkCellRenderer",
      properties: "*-chars *lines *columns",
      holding: "gint guint",
      check: "range",
      range: [-1, 65_535],
      reason: "GTK multiplies it by a size, in 32 bits",
    },
    {
      types: "GtkGridLayoutChild",
      properties: "column row column-span row-span",
      check: "range",
      range: [-GRID_LIMIT, GRID_LIMIT],
      reason: "a grid lays out all its lines on the stack, the empty ones too",
    },
  ],
});

export const gtkCallRules = (): CallRule[] => [
  ...widgetRules(),
  ...textRules(),
  ...modelRules(),
  ...signalRules(),
  {
    members: "setDetailedActionName setAccelsForAction getAccelsForAction",
    takes: ["detailed_action_name:utf8"],
    check: "Gio.actionName",
    reason: "GTK ends the process over a name that it cannot parse",
  },
  {
    of: "Gtk.Application",
    takes: ["accels accel:utf8 utf8[]"],
    check: "Gtk.accelerators",
    reason: "GTK ignores the whole call, and does not say how an accelerator is written",
  },
  {
    of: "Gtk.Application",
    members: "inhibit uninhibit",
    check: "Gio.registered",
    reason: "the session is reached through what registering sets up",
  },
  {
    of: "Gtk.NamedAction Gtk.SignalAction",
    members: "new",
    takes: [":utf8"],
    check: "notEmpty",
    reason: "GTK asserts that the action has a name",
  },
  {
    of: "Gtk.PropertyExpression",
    takes: [":gtype", "property_name:"],
    check: "GObject.propertyOfType",
    reason: "the result would be null",
  },
  {
    of: "Gtk.Expression",
    members: "bind",
    takes: ["target:", "property:"],
    check: "GObject.boundProperty",
    reason: "a binding is one more road to the property",
  },
  {
    of: "Gtk",
    members: "paramSpecExpression",
    takes: ["name:"],
    check: "GObject.propertyName",
    reason: "GTK fills in a ParamSpec that GObject has refused to make",
  },
  {
    of: "Gtk.FileFilter",
    members: "newFromGvariant",
    check: "Gtk.filterVariant",
    reason: "GTK takes the variant apart without looking at its type",
  },
  {
    takes: [":Gtk.Snapshot"],
    when: "first",
    probe: { gtype: "GtkSnapshot" },
    check: "Gtk.unfinishedSnapshot",
    reason: "a finished snapshot has no state left to draw into",
  },
];
