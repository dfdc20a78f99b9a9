// What the generated bindings say of each symbol.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";

export const NAMESPACES = ["Gtk", "Adw", "Gdk", "Gsk", "Pango", "GdkPixbuf", "Graphene", "Gio", "GObject", "GLib"];

function readNamespace(name, readTables) {
  const text = readFileSync(fileURLToPath(import.meta.resolve(`girder-gtk/gi/${name}`)), "utf8");
  const code = text.replace(/^import\s[^]*?["'].*$/gm, "").replace(/^export default /m, ";");
  const { symbols } = readTables(runInNewContext(code, { defineNamespace: (spec) => spec }));
  return symbols.names().map((symbol) => [`${name}.${symbol}`, JSON.parse(symbols.get(symbol))]);
}

/** By label, such as `Gtk.Label`. */
export async function readSpecs() {
  const { tsImport } = await import("tsx/esm/api");
  const { readTables } = await tsImport("../../src/runtime/types/tables.ts", import.meta.url);
  return new Map(NAMESPACES.flatMap((name) => readNamespace(name, readTables)));
}

/** The parameters that JavaScript passes. */
export const argumentsOf = ({ params = [] }) => params.filter((param) => !param.role && param.direction !== "out");

/** A class and its ancestors, nearest first. */
export const lineageOf = (specs, label) => (label ? [label, ...lineageOf(specs, specs.get(label)?.parent)] : []);

export async function importNamespaces() {
  const modules = await Promise.all(NAMESPACES.map((name) => import(`girder-gtk/gi/${name}`)));
  return Object.fromEntries(NAMESPACES.map((name, index) => [name, modules[index].default]));
}
