import { abbreviate } from "../../src/runtime/types/abbreviations.js";
import { BINDINGS_FORMAT } from "../../src/runtime/types/tables.js";
import { identifier, typeIdentifier } from "../analyse/names.js";
import type { NamespacePlan } from "../analyse/plan.js";
import { idOf } from "../namespace-id.js";
import { constantLiteral } from "./declare-values.js";
import { importsOf } from "./includes.js";
import { symbolSpec } from "./specs.js";
import { header, quote } from "./text.js";

type Row = readonly [name: string, value: string];

/** GObject refuses a type with any other name. */
const TYPE_NAME = /^[\w+-]+$/;

/** In single quotes, which spares JSON's double quotes a backslash, and in ASCII, of which V8 keeps a byte each. */
function escapeLine(text: string): string {
  return text.replace(/['\\]|[^ -~]/g, (char) =>
    char === "'" || char === "\\" ? `\\${char}` : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** One string literal, with a line of the file for each row. */
function tableLiteral(rows: Row[]): string {
  const lines = rows.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, value]) => escapeLine(`${name} ${value}`));
  return `'${["", ...lines, ""].join("\\n\\\n")}'`;
}

export interface Includes {
  /** All that it includes, directly or not, each after its own. */
  readonly names: readonly string[];
  /** The runtime reads them from the package's own folder, which is quicker than importing them. */
  readonly areRead: boolean;
}

/** The text of `<Name>.js`. src/runtime/types/package-bindings.ts counts on its layout. */
export function emitModule(plan: NamespacePlan, includes: Includes = { names: plan.includes, areRead: false }): string {
  const tables: Record<"aliases" | "typeNames" | "constants" | "symbols", Row[]> = {
    aliases: [],
    typeNames: [],
    constants: [],
    symbols: [],
  };
  for (const symbol of plan.symbols) {
    const { kind, name } = symbol;
    const spec = symbolSpec(symbol);
    if (spec) tables.symbols.push([name, abbreviate(JSON.stringify(spec))]);
    if (kind === "constant") tables.constants.push([name, constantLiteral(symbol)]);
    if ("gtype" in symbol && symbol.gtype && TYPE_NAME.test(symbol.gtype)) tables.typeNames.push([symbol.gtype, name]);
    const alias = kind === "function" || kind === "constant" ? identifier(name) : typeIdentifier(name);
    if (alias !== name && kind !== "alias" && kind !== "callback") tables.aliases.push([alias, name]);
  }
  return [
    header(idOf(plan)),
    'import { defineNamespace } from "girder-gtk/gi-support";',
    ...(includes.areRead ? [] : importsOf(includes.names)),
    "",
    "export default defineNamespace({",
    `  format: ${BINDINGS_FORMAT},`,
    `  name: ${quote(plan.name)},`,
    `  version: ${quote(plan.version)},`,
    `  libraries: [${plan.libraries.map(quote).join(", ")}],`,
    ...(includes.areRead ? [`  includes: ${JSON.stringify(includes.names)},`] : []),
    ...Object.entries(tables).map(([table, rows]) => `  ${table}: ${tableLiteral(rows)},`),
    "});",
    "",
  ].join("\n");
}
