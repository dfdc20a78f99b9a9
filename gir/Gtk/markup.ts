import { leaf, type LibraryMarkup, listOf, type TagShape, TRANSLATION } from "../markup-schema.js";

export function gtkMarkup(): LibraryMarkup {
  const namedText = leaf(["name"], TRANSLATION);
  // The rows of a tree store have rows of their own.
  const inRow: Record<string, TagShape> = { col: leaf(["id"], TRANSLATION) };
  const row = (inRow.row = { children: inRow });
  const page = (pageOf: string) => ({ pageOf, notBuildable: false as const });

  return {
    GtkWidget: {
      tags: {
        style: listOf("class", leaf(["name"])),
        layout: listOf("property", leaf(["name"], ["translatable", "context"])),
        accessibility: { children: { property: namedText, relation: namedText, state: namedText } },
      },
    },
    "GtkLabel GtkEntry": { tags: { attributes: listOf("attribute", leaf(["name", "value"], ["start", "end"])) } },
    GtkScale: { tags: { marks: listOf("mark", leaf(["value"], ["position", ...TRANSLATION])) } },
    GtkLevelBar: { tags: { offsets: listOf("offset", leaf(["name", "value"])) } },
    GtkSizeGroup: { tags: { widgets: listOf("widget", leaf(["name"])) } },
    GtkStringList: { tags: { items: listOf("item", leaf([], TRANSLATION)) } },
    GtkComboBoxText: { tags: { items: listOf("item", leaf([], ["id", ...TRANSLATION])) } },
    GtkFileFilter: {
      tags: {
        "mime-types": listOf("mime-type", leaf([])),
        patterns: listOf("pattern", leaf([])),
        suffixes: listOf("suffix", leaf([])),
      },
    },
    GtkConstraintLayout: { tags: { constraints: {} } },
    "GtkDialog GtkInfoBar": { tags: { "action-widgets": listOf("action-widget", leaf(["response"], ["default"])) } },
    "GtkListStore GtkTreeStore": { tags: { columns: listOf("column", leaf(["type"])), data: listOf("row", row) } },
    GtkCellLayout: {
      tags: { attributes: listOf("attribute", leaf(["name"])), "cell-packing": listOf("property", namedText) },
    },

    "GtkActionBar GtkCenterBox": { childTypes: ["start", "center", "end"] },
    "GtkBox GtkGrid": { childTypes: [] },
    "GtkExpander GtkFrame": { childTypes: ["label"] },
    GtkHeaderBar: { childTypes: ["start", "title", "end"] },
    GtkListBox: { childTypes: ["placeholder"] },
    GtkNotebook: { childTypes: ["tab", "action-start", "action-end"], trailingChildType: "tab" },
    GtkOverlay: { childTypes: ["overlay"] },
    GtkPaned: { childTypes: ["start", "end"] },
    GtkWindow: {
      childTypes: ["titlebar"],
      uncheckedChildType: "titlebar",
      pointsInside: ["default-widget", "focus-widget"],
    },
    GtkPopover: { pointsInside: ["default-widget"] },
    GtkDialog: {
      childTypes: ["titlebar", "action"],
      internalChildren: { content_area: "GtkBox", action_area: "GtkBox", headerbar: "GtkHeaderBar" },
    },
    GtkMessageDialog: { internalChildren: { message_area: "GtkBox" } },
    GtkAssistant: { internalChildren: { action_area: "GtkBox", headerbar: "GtkHeaderBar" } },
    GtkPrintUnixDialog: { internalChildren: { notebook: "GtkNotebook" } },
    GtkComboBox: { internalChildren: { entry: "GtkEntry" } },
    GtkTreeView: { internalChildren: { selection: "GtkTreeSelection" } },

    "GtkListView GtkGridView GtkDropDown": {
      itemTemplates: { factory: ["GtkListItem"], "list-factory": ["GtkListItem"], "header-factory": ["GtkListHeader"] },
    },
    GtkColumnView: { itemTemplates: { "row-factory": ["GtkColumnViewRow"], "header-factory": ["GtkListHeader"] } },
    GtkColumnViewColumn: { itemTemplates: { factory: ["GtkListItem", "GtkColumnViewCell"] } },

    GtkStackPage: page("GtkStack"),
    GtkNotebookPage: page("GtkNotebook"),
    GtkAssistantPage: page("GtkAssistant"),
    GtkFlowBoxChild: { onlyIn: "GtkFlowBox" },
    GtkEmojiChooser: { takesNoChild: "It makes its own content." },
    GtkBuilderListItemFactory: { requires: [["bytes", "resource"]] },
    "GtkTreeViewColumn GtkCellArea GtkEntryCompletion": { madeOf: "GtkCellRenderer" },
    GtkMultiSorter: { madeOf: "GtkSorter" },
    GtkMultiFilter: { madeOf: "GtkFilter" },
    GtkIconPaintable: { requires: ["file"] },
    GtkCellAreaContext: { notBuildable: "a cell area makes it" },
    GtkAppChooserDialog: { unsettable: { gfile: 'GTK crashes where the file is missing. Set "content-type".' } },
    "GtkEntry GtkText GtkSearchEntry": { comparesFirst: ["text"] },
    GtkStack: { comparesFirst: ["visible-child-name"] },
    GtkProgressBar: { alwaysNotify: ["fraction", "pulse-step"] },
    GtkScaleButton: { alwaysNotify: ["value"] },
    GtkTextView: { takesNoChild: "Add it in code, with addOverlay() or addChildAtAnchor()." },
    "GtkShortcutsGroup GtkShortcutsShortcut": {
      unsettable: { "accel-size-group": "Its section sets it.", "title-size-group": "Its section sets it." },
    },
    GtkStringObject: { notBuildable: false },
  };
}
