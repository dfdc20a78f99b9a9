/** From `girder dev` to the app's process. */
export type ToApp = "start" | "reload-stylesheets";

/** The answer to "reload-stylesheets". An app that does not use `loadStylesheet` has to restart instead. */
export type FromApp = "girder:stylesheets-reloaded" | "girder:no-stylesheets";

/** Marks the process that `girder dev` started, as against the workers and children that inherit its arguments. */
export const APP_MARKER = "GIRDER_DEV_APP";
