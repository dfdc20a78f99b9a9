/** A window's default size, and whether it is maximized. */
export type WindowSize = readonly [width: number, height: number, maximized: boolean];

/** What one run of the app leaves for the next. */
export interface Memory {
  /** By `keepState`'s key. `kind` is that of the first value, and `data` the last one, serialized. */
  readonly values: Readonly<Record<string, { readonly kind: string; readonly data: string }>>;
  /** By a window's class and number: the size that the app gave it, and the one that it had last. */
  readonly windows: Readonly<Record<string, { readonly given: WindowSize; readonly last: WindowSize }>>;
}

export const NO_MEMORY: Memory = { values: {}, windows: {} };

/** From `girder dev` to the app's process. `girder` tells these from the app's own messages. */
export type ToApp =
  | { readonly girder: "start"; readonly memory: Memory; readonly fillsScreen: boolean }
  | { readonly girder: "reload-stylesheets" }
  | { readonly girder: "remember" };

export type FromApp =
  /** An app that does not use `loadStylesheet` has to restart instead. */
  | { readonly girder: "stylesheets"; readonly reloaded: boolean }
  | { readonly girder: "memory"; readonly memory: Memory };

/** Marks the process that `girder dev` started, as against the workers and children that inherit its arguments. */
export const APP_MARKER = "GIRDER_DEV_APP";
