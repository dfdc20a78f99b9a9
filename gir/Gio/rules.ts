import type { LibraryRules } from "../rules-schema.js";

export const gioRules = (): LibraryRules => ({
  properties: [
    {
      types: "GListModel",
      properties: "model",
      check: "acyclic",
      reason: "a model that wraps itself is asked for its items without end",
    },
    {
      types: "GApplication",
      properties: "application-id",
      check: "applicationId",
      reason: "GIO's own message does not say what an id looks like",
    },
  ],
});
