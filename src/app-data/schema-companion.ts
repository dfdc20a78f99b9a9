/* What `girder settings` writes and `loadSettings` reads. Apps commit it, so a format that is released stays readable. */

export const SCHEMA_FORMAT = 1;

export interface KeySpec {
  /** A variant signature: "s" for an enum, and "as" for flags. */
  readonly type: string;
  /** The strings that an enum, flags or `<choices>` allow. */
  readonly nicks?: readonly string[];
}

export interface SchemaSpec {
  /** `null` for a relocatable schema. */
  readonly path: string | null;
  /** Inherited keys included. */
  readonly keys: Readonly<Record<string, KeySpec>>;
  /** The id of each child's schema, by the child's name. */
  readonly children: Readonly<Record<string, string>>;
}

/** The default export of `x.gschema.ts`. */
export interface SchemaCompanion {
  readonly format: 1;
  /** The name of the schema file, which lies beside the companion. */
  readonly file: string;
  /** The companion's `import.meta.url`, by which its app is found. */
  readonly base: string;
  /** The schema that needs no `id`: the only one, or else the one that the file is named after. */
  readonly main: string | null;
  /** By id: the file's own schemas, and those of their children. */
  readonly schemas: Readonly<Record<string, SchemaSpec>>;
}
