import type { Edge, Ownership } from "../ownership-schema.js";
import { CHILDREN, TEMPLATE_KEY } from "../Gtk/ownership-widgets.js";

const edges = (): Edge[] => [
  {
    reason: "a container holds a page for each child",
    kind: "items",
    paths: { AdwLeaflet: "pages", AdwSqueezer: "pages", AdwTabView: "pages", AdwViewStack: "pages" },
    part: true,
  },
  {
    reason: "a page holds its child",
    paths: { AdwLeafletPage: "child", AdwSqueezerPage: "child", AdwViewStackPage: "child", AdwTabPage: "child" },
  },
  { reason: "a switcher holds its stack, and the model of its pages", paths: { AdwViewSwitcher: "stack stack.pages" } },
  {
    reason: "a switcher holds each page that it has a button for",
    kind: "items",
    paths: { AdwViewSwitcher: "stack.pages" },
  },
  {
    reason: "a property holds its value",
    paths: {
      AdwAnimation: "target",
      AdwCarouselIndicatorDots: "carousel",
      AdwCarouselIndicatorLines: "carousel",
      AdwComboRow: "factory header-factory list-factory model adw_combo_row_get_expression",
      AdwStatusPage: "paintable",
      AdwTab: "page",
      AdwInlineViewSwitcher: "stack stack.pages",
      AdwTabButton: "view",
      AdwTabOverview: "view",
      AdwTabThumbnail: "page",
      AdwToggle: "child",
      AdwAvatar: "custom-image",
      AdwLayout: "content",
      AdwTabBar: "view",
      AdwToast: "custom-title",
    },
  },
  {
    reason: "a row holds the models of its two lists",
    key: TEMPLATE_KEY,
    ifPointedTo: true,
    paths: { AdwComboRow: "#list.model #current.model #current.model.model.model" },
  },
  {
    reason: "a toast is held by its widget, and by the overlay that shows that",
    paths: { AdwToastWidget: "toast" },
    references: 2,
  },
  {
    reason: "a row holds the model that its search filters",
    key: TEMPLATE_KEY,
    paths: { AdwComboRow: "#list.model.model" },
    since: 4,
  },
  {
    reason: "a page holds the bin around its child",
    ifPointedTo: true,
    paths: { AdwTabPage: "child.gtk_widget_get_parent.:AdwBin" },
  },
  {
    reason: "it holds each page or toggle that it lists",
    kind: "items",
    paths: { AdwNavigationView: "navigation-stack", AdwToggleGroup: "toggles", AdwInlineViewSwitcher: "stack.pages" },
  },
  {
    reason: "a breakpoint does not name its bin",
    kind: "candidate",
    key: "breakpoints",
    paths: { AdwBreakpoint: "." },
  },
  {
    reason: "a bin holds its breakpoints, and listens to their conditions",
    kind: "heard",
    key: "breakpoints",
    paths: { AdwBreakpointBin: "." },
  },
  {
    reason: "these hold the model of their stack's pages",
    ifPointedTo: true,
    paths: { AdwViewSwitcherBar: "stack.pages", AdwViewSwitcherTitle: "stack.pages" },
  },
  { reason: "a switcher filters the pages", paths: { AdwInlineViewSwitcher: "stack.pages" } },
  {
    reason: "a dialog's bin has no parent until the dialog is shown",
    ifPointedTo: true,
    paths: { AdwDialog: "child.gtk_widget_get_parent.gtk_widget_get_parent=0" },
    part: true,
  },
  {
    reason: "the search of a preferences window takes a reference to each visible page, and never drops it",
    kind: "items",
    key: TEMPLATE_KEY,
    paths: { AdwPreferencesWindow: "#pages_stack.pages" },
    onward: "adw_view_stack_page_get_visible=1",
    before: 3,
  },
  {
    reason: "and to each visible group of those",
    ...CHILDREN,
    key: TEMPLATE_KEY,
    given: "gtk_widget_get_visible=1.gtk_widget_get_parent.:AdwViewStack.gtk_widget_get_root.:AdwPreferencesWindow",
    paths: { AdwPreferencesPage: "#box" },
    onward: ":AdwPreferencesGroup.gtk_widget_get_visible=1",
    before: 3,
  },
];

export const adwOwnership: Ownership = {
  namespace: "Adw",
  loadedWith: "Gtk",
  version: "1",
  minorVersion: "adw_get_minor_version",
  edges,
  calls: () => [
    {
      reason: "a target drops its function when it is freed",
      calls: "adw_callback_animation_target_new",
      keepsCallbacks: true,
    },
    {
      reason: "the model has a plain pointer to its container",
      calls: `adw_view_stack_get_pages adw_tab_view_get_pages adw_leaflet_get_pages adw_squeezer_get_pages
        adw_navigation_view_get_navigation_stack adw_toggle_group_get_toggles`,
      resultsPointInto: true,
    },
  ],
};
