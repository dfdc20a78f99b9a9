import { SCHEMA_FORMAT, type SchemaCompanion } from "../../app-data/schema-companion.js";
import { describe } from "../../runtime/errors/describe.js";
import { UntypedSettings, type Settings } from "./settings.js";
import type { MainId, OptionsArgument, SchemaId } from "./types.js";

/**
 * The settings of a schema. Under a test runner they are kept in memory.
 *
 * @param schema The default export of the companion that `girder settings` writes.
 * @param options `id` picks one of several schemas, and `path` places a relocatable one.
 */
export function loadSettings<
  Companion extends SchemaCompanion,
  const Id extends SchemaId<Companion> = MainId<Companion>,
>(schema: Companion, ...options: OptionsArgument<Companion, Id>): Settings<Companion, Id>;
export function loadSettings(schema: SchemaCompanion, options: { id?: string; path?: string } = {}): object {
  checkCompanion(schema);
  if (typeof options !== "object" || options === null)
    throw new TypeError("loadSettings: the options must be an object");
  const { id = schema.main, path, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw new TypeError(`loadSettings has no option "${unknown}". It takes id and path`);
  if (id === null || !Object.hasOwn(schema.schemas, id)) {
    const cause = id === null ? "has several schemas" : `has no schema ${describe(id)}`;
    const ids = Object.keys(schema.schemas).join(", ");
    throw new TypeError(`loadSettings: ${schema.file} ${cause}. Give one of these as the id option: ${ids}`);
  }
  return UntypedSettings.open(schema, id, path);
}

function checkCompanion(schema: SchemaCompanion): void {
  if (typeof schema !== "object" || typeof schema?.format !== "number" || !("schemas" in schema)) {
    const wanted = "the default export of a schema's companion, which girder settings writes";
    throw new TypeError(`loadSettings takes ${wanted}, got ${describe(schema)}`);
  }
  if (schema.format !== SCHEMA_FORMAT) {
    throw new Error(
      `The companion of ${schema.file} has format ${schema.format}, and this Girder reads format ${SCHEMA_FORMAT}. ` +
        "Run girder settings on the file, or update girder-gtk.",
    );
  }
}
