/* Hands compiled data to GLib. These are bare C calls, as a class's first use would cost more than all of them. */
import "girder-gtk/gi/Gio";
import { bindFunction } from "../runtime/internal.js";
import { addIconResources } from "../runtime/libraries/Gtk/icon-paths.js";
import type { TypeSpec } from "../runtime/spec.js";

/** An address, which is only passed on. */
const POINTER = "size";

function call(c: string, args: readonly (readonly [TypeSpec, unknown])[], throws = false): unknown {
  const params = args.map(([type], index) => ({ name: `arg${index}`, type }));
  const spec = { c, params, returns: { type: POINTER }, ...(throws && { throws }) } as const;
  return bindFunction("Gio", "initApp", spec)(...args.map(([, value]) => value));
}

/** The desktop matches a window to the app's entry by this name. */
export function nameProgram(id: string): void {
  call("g_set_prgname", [["utf8", id]]);
}

/** Registers a GResource for the life of the process, with the icons below `resourcePath`. */
export function registerResources(file: string, resourcePath: string): void {
  const resource = call("g_resource_load", [["filename", file]], true);
  call("g_resources_register", [[POINTER, resource]]);
  addIconResources(resourcePath);
}

/**
 * Puts schemas into GLib's default source, for `new Gio.Settings({ schemaId })`. GLib fills that source once, at its
 * first use, and takes a further folder only from the environment. The app's children do not inherit it.
 */
export function registerSchemas(folder: string): void {
  const { env } = process;
  const before = env["GSETTINGS_SCHEMA_DIR"];
  env["GSETTINGS_SCHEMA_DIR"] = before ? `${folder}:${before}` : folder;
  call("g_settings_schema_source_get_default", []);
  if (before === undefined) delete env["GSETTINGS_SCHEMA_DIR"];
  else env["GSETTINGS_SCHEMA_DIR"] = before;
}
