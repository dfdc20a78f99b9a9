/* Where an app's data lies, before and after it is compiled. */

/** In a checkout, from the folder of package.json. */
export const SOURCES = { schemas: "data", resources: "data/resources", icons: "data/icons", catalogues: "po" } as const;

/** In the folder that `initApp` reads: the cache of a checkout, or {@link BUILT_FOLDER} of a built app. */
export const COMPILED = { schemas: "gschemas.compiled", resources: "app.gresource", catalogues: "locale" } as const;

/** Beside the package.json of a built app. */
export const BUILT_FOLDER = "app-data";

/** In {@link BUILT_FOLDER}. It marks an app as built, and holds a {@link BuiltRecord}. */
export const BUILT_RECORD = "built.json";

export interface BuiltRecord {
  /** The folder of the catalogues, from {@link BUILT_FOLDER}. */
  readonly catalogues: string;
}

/** In a cache. It says which sources the cache was made from. */
export const STAMP = "stamp";
