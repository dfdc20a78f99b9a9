import type { LibraryRules } from "../rules-schema.js";

export const adwRules = (): LibraryRules => ({
  children: [{ types: "AdwDialog", reason: "a dialog is shown with present(parent)" }],
  properties: [
    {
      types: "AdwWindow AdwApplicationWindow",
      properties: "child",
      check: "refused",
      reason: 'a libadwaita window takes its widget as "content", not as "child"',
    },
    {
      types: "AdwWindow AdwApplicationWindow",
      properties: "titlebar",
      check: "refused",
      reason: 'a libadwaita window has no "titlebar". Put a header bar at the top of its "content"',
    },
  ],
});
