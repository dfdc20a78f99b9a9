import type Gio from "girder-gtk/gi/Gio";
import { type Checks, type Fault, library, type Site } from "../../checks/check.js";
import { describe, suggestion } from "../../errors/describe.js";

/** By how a getter's or a setter's name ends. */
const TYPES_OF_ACCESSORS: Readonly<Record<string, string>> = {
  Boolean: "b",
  Double: "d",
  Int: "i",
  Int64: "x",
  String: "s",
  Strv: "as",
  Uint: "u",
  Uint64: "t",
};

interface SettingsProperties {
  readonly settingsSchema?: Gio.SettingsSchema | null;
  readonly schemaId?: string | null;
  readonly schema?: string | null;
  readonly path?: string | null;
}

const findSchema = (id: string): Gio.SettingsSchema | null | undefined =>
  library<typeof Gio>("Gio").SettingsSchemaSource.getDefault()?.lookup(id, true);

function lacksKey(schema: Gio.SettingsSchema, key: string): Fault {
  if (schema.hasKey(key)) return false;
  return `the schema ${schema.getId()} has no key ${describe(key)}.${suggestion(key, schema.listKeys())}`;
}

function ofAnotherType(schema: Gio.SettingsSchema, key: string, accessor: string): Fault {
  const wanted = TYPES_OF_ACCESSORS[accessor.slice("get".length)];
  const type = wanted && schema.getKey(key).getValueType().dupString();
  if (type === wanted) return false;
  const ending = Object.keys(TYPES_OF_ACCESSORS).find((name) => TYPES_OF_ACCESSORS[name] === type) ?? "Value";
  return `the key ${describe(key)} is of type "${type}". Use ${accessor.slice(0, "get".length)}${ending}()`;
}

function pathFault(schema: Gio.SettingsSchema, path: string | null | undefined): Fault {
  const own = schema.getPath();
  if (!path) return !own && `the schema ${schema.getId()} has no path of its own, so it needs to be given one`;
  if (own) return own !== path && `the schema ${schema.getId()} has the path ${own}, not ${describe(path)}`;
  return !/^\/([^/]+\/)*$/.test(path) && `${describe(path)} is not a path, such as "/org/example/App/"`;
}

export const settingsChecks = (): Checks => ({
  schema(props: SettingsProperties | undefined, id: string) {
    if (props?.settingsSchema || findSchema(id)) return false;
    return `the schema ${describe(id)} is not installed. Compile it with glib-compile-schemas, and set GSETTINGS_SCHEMA_DIR`;
  },
  settingsPath: ({ settingsSchema, schemaId, schema, path }: SettingsProperties) =>
    pathFault(settingsSchema ?? findSchema((schemaId ?? schema)!)!, path),
  settingsArguments(this: Site, _, schema: string | Gio.SettingsSchema, ...rest: unknown[]) {
    const path = rest[this.names.indexOf("path") - 1] as string | null | undefined;
    return pathFault(typeof schema === "string" ? findSchema(schema)! : schema, path);
  },
  settingsKey(this: Site, { settingsSchema }: Gio.Settings, key: string) {
    return lacksKey(settingsSchema, key) || ofAnotherType(settingsSchema, key, this.member);
  },
  schemaKey: lacksKey,
  settingsChild: (settings: Gio.Settings, name: string) =>
    !settings.listChildren().includes(name) && `the schema has no child ${describe(name)}`,
});
