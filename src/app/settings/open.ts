/* Makes a `Gio.Settings`. GLib ends the process for each of the mistakes that are errors here. */
import Gio from "girder-gtk/gi/Gio";
import type { SchemaCompanion } from "../../app-data/schema-companion.js";
import { describe } from "../../runtime/errors/describe.js";
import { currentApp, initApp } from "../init-app.js";
import { isUnderTest } from "../test-runner.js";

let appSource: Gio.SettingsSchemaSource | undefined;
let syncsAtExit = false;
let testBackend: Gio.SettingsBackend | undefined;

/** The app's own schemas come before those of an installed version of it. */
function findSchema(id: string): Gio.SettingsSchema | null {
  const folder = currentApp()?.schemaFolder;
  const system = Gio.SettingsSchemaSource.getDefault();
  if (folder) appSource ??= Gio.SettingsSchemaSource.newFromDirectory(folder, system, false);
  return (appSource ?? system)?.lookup(id, true) ?? null;
}

export function requireSchema({ base, file }: SchemaCompanion, id: string): Gio.SettingsSchema {
  let cause: unknown;
  try {
    // A module that loads settings often runs before the one that calls initApp.
    if (!currentApp()) initApp(base);
  } catch (error) {
    cause = error;
  }
  // With no app, the schema may be one that the system has.
  const schema = findSchema(id);
  if (schema) return schema;
  if (cause) throw cause;
  throw new Error(
    `loadSettings: the schema ${id} is neither the app's nor installed. Put ${file} into the app's data/.`,
  );
}

export function requirePath(schema: Gio.SettingsSchema, given: unknown): string {
  const [id, fixed] = [schema.getId(), schema.getPath()];
  if (fixed !== null) {
    if (given === undefined || given === fixed) return fixed;
    throw new TypeError(`loadSettings: the schema ${id} lies at ${fixed}, and takes no other path`);
  }
  if (given === undefined) {
    throw new TypeError(`loadSettings: the schema ${id} is relocatable. Give it a path, such as "/org/example/one/"`);
  }
  if (typeof given === "string" && given.startsWith("/") && given.endsWith("/") && !given.includes("//")) return given;
  throw new TypeError(`loadSettings: a path starts and ends with "/" and has no "//", got ${describe(given)}`);
}

/** GLib picks its backend once, which may have been before the test was known for one. */
function backendForTests(): Gio.SettingsBackend {
  process.env["GSETTINGS_BACKEND"] = "memory";
  const [chosen, memory] = [Gio.SettingsBackend.getDefault(), Gio.memorySettingsBackendNew()];
  return chosen.constructor === memory.constructor ? chosen : memory;
}

export function openSettings(schema: Gio.SettingsSchema, path: string): Gio.Settings {
  // dconf writes in the background, and only a Gio.Application waits for that.
  if (!syncsAtExit) process.once("exit", () => Gio.Settings.sync());
  syncsAtExit = true;
  return Gio.Settings.newFull(schema, isUnderTest() ? (testBackend ??= backendForTests()) : null, path);
}
