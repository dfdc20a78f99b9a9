import type { CallRule, LibraryRules } from "../rules-schema.js";

export const adwRules = (): LibraryRules => ({
  children: [{ types: "AdwDialog", reason: "a dialog is shown with present(parent)" }],
  properties: [
    {
      types: "AdwWindow AdwApplicationWindow",
      inheritedFrom: "GtkWindow",
      properties: "child",
      check: "refused",
      reason: 'a libadwaita window takes its widget as "content", not as "child"',
    },
    {
      types: "AdwWindow AdwApplicationWindow",
      inheritedFrom: "GtkWindow",
      properties: "titlebar",
      check: "refused",
      reason: 'a libadwaita window has no "titlebar". Put a header bar at the top of its "content"',
    },
    {
      types: "AdwEnumListModel",
      properties: "enum-type",
      check: "GObject.enumType",
      reason: "libadwaita reads any class as that of an enum",
    },
  ],
});

export const adwCallRules = (): CallRule[] => [
  {
    of: "Adw.ActionRow Adw.SplitButton",
    members: "activate popup",
    receiver: "AdwComboRow AdwSplitButton",
    check: "Gtk.popoverNeedsWindow",
    reason: "it shows its popover",
  },
  {
    of: "Adw.Carousel",
    members: "reorder scrollTo",
    takes: [":Gtk.Widget"],
    check: "Gtk.ownChild",
    reason: "libadwaita looks for the widget among its pages, and uses what it does not find",
  },
  {
    of: "Adw.PropertyAnimationTarget",
    takes: ["object:", "property_name pspec:"],
    check: "GObject.boundProperty",
    reason: "libadwaita ends the process over a property that the object lacks",
  },
  {
    members: "newFromAppdata",
    takes: ["resource_path:"],
    check: "Gio.resource",
    reason: "libadwaita ends the process over a resource that is not there",
  },
];
