import { TRANSLATION, type Attributes } from "./shape.js";

/** What an element takes. `children` is absent where the checker leaves the inside to GTK. */
export interface TagShape extends Attributes {
  readonly children?: Readonly<Record<string, TagShape>>;
}

const leaf = (required: readonly string[], optional: readonly string[] = []): TagShape => ({
  required,
  optional,
  children: {},
});
const listOf = (name: string, shape: TagShape): TagShape => ({ children: { [name]: shape } });

const NAMED_TEXT = leaf(["name"], TRANSLATION);
const PANGO_ATTRIBUTES = listOf("attribute", leaf(["name", "value"], ["start", "end"]));
const ACTION_WIDGETS = listOf("action-widget", leaf(["response"], ["default"]));
const RESPONSES = listOf("response", leaf(["id"], ["appearance", "enabled", ...TRANSLATION]));
// The rows of a tree store have rows of their own.
const rowChildren: Record<string, TagShape> = { col: leaf(["id"], TRANSLATION) };
const ROW = (rowChildren.row = { children: rowChildren });
const MODEL = { columns: listOf("column", leaf(["type"])), data: listOf("row", ROW) };

/** The tags that classes read themselves through GtkBuildable, by the class or interface that does. */
export const CUSTOM_TAGS: Readonly<Record<string, Readonly<Record<string, TagShape>>>> = {
  GtkWidget: {
    style: listOf("class", leaf(["name"])),
    layout: listOf("property", leaf(["name"], ["translatable", "context"])),
    accessibility: { children: { property: NAMED_TEXT, relation: NAMED_TEXT, state: NAMED_TEXT } },
  },
  GtkLabel: { attributes: PANGO_ATTRIBUTES },
  GtkEntry: { attributes: PANGO_ATTRIBUTES },
  GtkScale: { marks: listOf("mark", leaf(["value"], ["position", ...TRANSLATION])) },
  GtkLevelBar: { offsets: listOf("offset", leaf(["name", "value"])) },
  GtkSizeGroup: { widgets: listOf("widget", leaf(["name"])) },
  GtkStringList: { items: listOf("item", leaf([], TRANSLATION)) },
  GtkComboBoxText: { items: listOf("item", leaf([], ["id", ...TRANSLATION])) },
  GtkFileFilter: {
    "mime-types": listOf("mime-type", leaf([])),
    patterns: listOf("pattern", leaf([])),
    suffixes: listOf("suffix", leaf([])),
  },
  GtkConstraintLayout: { constraints: {} },
  GtkDialog: { "action-widgets": ACTION_WIDGETS },
  GtkInfoBar: { "action-widgets": ACTION_WIDGETS },
  GtkListStore: MODEL,
  GtkTreeStore: MODEL,
  GtkCellLayout: { attributes: listOf("attribute", leaf(["name"])), "cell-packing": listOf("property", NAMED_TEXT) },
  AdwMessageDialog: { responses: RESPONSES },
  AdwAlertDialog: { responses: RESPONSES },
  AdwBreakpoint: { condition: {}, setter: leaf(["object", "property"], TRANSLATION) },
};

const menuChildren: Record<string, TagShape> = {};
const itemChildren = {
  attribute: leaf(["name"], ["type", ...TRANSLATION]),
  link: { required: ["name"], optional: ["id"], children: menuChildren },
};
const subMenuChildren: Record<string, TagShape> = { ...itemChildren };
const subMenu = { optional: ["id"], children: subMenuChildren };
Object.assign(menuChildren, { item: { children: itemChildren }, section: subMenu, submenu: subMenu });
Object.assign(subMenuChildren, menuChildren);

export const MENU: TagShape = { optional: ["id"], children: menuChildren };

/** The values of `<child type>`, by the class that takes them. */
export const CHILD_TYPES: Readonly<Record<string, readonly string[]>> = {
  GtkActionBar: ["start", "center", "end"],
  GtkBox: [],
  GtkCenterBox: ["start", "center", "end"],
  GtkDialog: ["titlebar", "action"],
  GtkExpander: ["label"],
  GtkFrame: ["label"],
  GtkGrid: [],
  GtkHeaderBar: ["start", "title", "end"],
  GtkListBox: ["placeholder"],
  GtkNotebook: ["tab", "action-start", "action-end"],
  GtkOverlay: ["overlay"],
  GtkPaned: ["start", "end"],
  GtkWindow: ["titlebar"],
  AdwActionRow: ["prefix", "suffix"],
  AdwBottomSheet: ["content", "sheet", "bottom-bar"],
  AdwEntryRow: ["prefix", "suffix"],
  AdwExpanderRow: ["prefix", "suffix", "action"],
  AdwFlap: ["content", "flap", "separator"],
  AdwHeaderBar: ["start", "title", "end"],
  AdwNavigationSplitView: ["sidebar", "content"],
  AdwOverlaySplitView: ["sidebar", "content"],
  AdwPreferencesGroup: ["header-suffix"],
  AdwTabBar: ["start", "end"],
  AdwToolbarView: ["top", "bottom"],
};

/** The commonly used values of `<child internal-child>`. */
export const INTERNAL_CHILDREN: readonly string[] = [
  "content_area",
  "action_area",
  "message_area",
  "headerbar",
  "selection",
  "entry",
];
