import type { LibraryRules } from "../rules-schema.js";

export const gtkRules = (): LibraryRules => ({
  children: [{ types: "GtkRoot", reason: "a window stands alone. Show it with present(), and set its transient-for" }],
  properties: [
    {
      types: "GtkWidget GtkListItem GtkListHeader",
      properties:
        "child start-child end-child content sidebar flap separator sheet bottom-bar titlebar extra-child popover " +
        "title-widget label-widget start-widget center-widget end-widget header-suffix start-action-widget end-action-widget",
      holding: "GtkWidget",
      check: "child",
      reason: "the value becomes a child: GTK goes on with a broken tree, and crashes later",
    },
    {
      types: "GtkPopover",
      properties: "visible",
      check: "needsWindow",
      reason: "a popover's surface is made from that of its window",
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
  ],
});
