import { leaf, type LibraryMarkup, listOf, TRANSLATION } from "../markup-schema.js";

const page = (pageOf: string) => ({ pageOf, notBuildable: false as const });

export const adwMarkup = (): LibraryMarkup => ({
  "AdwMessageDialog AdwAlertDialog": {
    tags: { responses: listOf("response", leaf(["id"], ["appearance", "enabled", ...TRANSLATION])) },
  },
  AdwBreakpoint: { tags: { condition: {}, setter: leaf(["object", "property"], TRANSLATION) } },

  "AdwActionRow AdwEntryRow": { childTypes: ["prefix", "suffix"] },
  AdwBottomSheet: { childTypes: ["content", "sheet", "bottom-bar"] },
  AdwExpanderRow: { childTypes: ["prefix", "suffix", "action"] },
  AdwFlap: { childTypes: ["content", "flap", "separator"] },
  AdwHeaderBar: { childTypes: ["start", "title", "end"] },
  "AdwNavigationSplitView AdwOverlaySplitView": { childTypes: ["sidebar", "content"] },
  AdwPreferencesGroup: { childTypes: ["header-suffix"] },
  AdwTabBar: { childTypes: ["start", "end"] },
  AdwToolbarView: { childTypes: ["top", "bottom"] },

  AdwComboRow: {
    itemTemplates: { factory: ["GtkListItem"], "list-factory": ["GtkListItem"], "header-factory": ["GtkListHeader"] },
  },

  AdwDialog: { pointsInside: ["default-widget", "focus-widget"] },
  AdwLayout: { madeOf: "GtkWidget" },
  AdwLeafletPage: page("AdwLeaflet"),
  AdwSqueezerPage: page("AdwSqueezer"),
  AdwTabPage: page("AdwTabView"),
  AdwViewStackPage: page("AdwViewStack"),
});
