import { type Correction, holding, ITEM, madeOtherwise, requiring } from "../correction.js";

export default [
  {
    symbols: [
      "Adw.Carousel.get_scroll_params(return)",
      "Adw.Flap.get_reveal_params(return)",
      "Adw.Leaflet.get_child_transition_params(return)",
    ],
    transfer: "none",
    reason: "the widget keeps its reference",
  },
  {
    symbols: [
      "Adw.AboutWindow.get_translator_credits(return)",
      "Adw.Layout.get_content(return)",
      "Adw.StyleManager.get_display(return)",
      "Adw.Toggle.get_name(return)",
    ],
    nullable: true,
    reason: "it is NULL until it is set",
  },
  ...holding(
    {
      "Adw.EnumListModel": "Adw.EnumListItem",
      "Adw.{Window,ApplicationWindow}.get_dialogs(return)": "Adw.Dialog",
      "Adw.Leaflet.get_pages(return)": "Adw.LeafletPage",
      "Adw.Squeezer.get_pages(return)": "Adw.SqueezerPage",
      "Adw.ToggleGroup.get_toggles(return)": "Adw.Toggle",
      "Adw.ViewStackPages": "Adw.ViewStackPage",
      "Adw.TabView.get_pages(return)": "Adw.TabPage",
      "Adw.ViewStack.get_pages(return)": "Adw.ViewStackPage",
      "Adw.NavigationView.get_navigation_stack(return)": "Adw.NavigationPage",
    },
    "1",
  ),
  ...requiring({
    "Adw.EnumListModel": ["enum-type"],
    "Adw.LayoutSlot": ["id"],
    "Adw.PropertyAnimationTarget": ["object", "pspec"],
    "Adw.SpringAnimation": ["widget", "target", "spring-params"],
    "Adw.SwipeTracker": ["swipeable"],
    "Adw.TimedAnimation": ["widget", "target"],
  }),
  ...madeOtherwise({
    "Adw.{EnumListItem,LeafletPage,SqueezerPage,TabPage,ViewStackPage,ViewStackPages}": "its container makes it",
    "Adw.CallbackAnimationTarget": "use Adw.CallbackAnimationTarget.new()",
    "Adw.StyleManager": "use Adw.StyleManager.getDefault()",
  }),
  { symbols: ["Adw.ComboRow"], item: true, generic: [ITEM], reason: "it is generic in its items" },
  {
    symbols: ["Adw.ComboRow:{model,selected-item}", "Adw.ComboRow.get_{model,selected_item}(return)"],
    item: true,
    takesAny: true,
    reason: "it is generic in its items",
  },
  {
    symbols: ["Adw.{PreferencesGroup,SidebarSection}.bind_model(create_{row,item}_func)"],
    getsObjects: true,
    item: true,
    reason: "the callback gets a list model's items",
  },
  {
    symbols: ["Adw.{PreferencesGroup,SidebarSection}.bind_model(model)"],
    item: true,
    reason: "the callback gets its items",
  },
] satisfies Correction[];
