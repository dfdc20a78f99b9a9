import { abbreviate } from "../../src/runtime/types/abbreviations.js";
import { BINDINGS_FORMAT } from "../../src/runtime/types/tables.js";
import { identifier, typeIdentifier } from "../analyse/names.js";
import type { NamespacePlan } from "../analyse/plan.js";
import { idOf } from "../namespace-id.js";
import { constantLiteral } from "./declare-values.js";
import { symbolSpec } from "./specs.js";
import { block, header, key, quote } from "./text.js";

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

/**
 * The text of `<Name>.js`.
 * @param imports All that it includes, directly or not, so that Node reads their files side by side.
 */
export function emitModule(plan: NamespacePlan, imports: readonly string[] = plan.includes): string {
  const tables: Record<"typeNames" | "constants" | "symbols", Row[]> = { typeNames: [], constants: [], symbols: [] };
  const aliases: string[] = [];
  for (const symbol of plan.symbols) {
    const { kind, name } = symbol;
    const spec = symbolSpec(symbol);
    if (spec) tables.symbols.push([name, abbreviate(JSON.stringify(spec))]);
    if (kind === "constant") tables.constants.push([name, constantLiteral(symbol)]);
    if ("gtype" in symbol && symbol.gtype && TYPE_NAME.test(symbol.gtype)) tables.typeNames.push([symbol.gtype, name]);
    const alias = kind === "function" || kind === "constant" ? identifier(name) : typeIdentifier(name);
    if (alias !== name && kind !== "alias" && kind !== "callback") aliases.push(`${key(alias)}: ${quote(name)},`);
  }
  return [
    header(idOf(plan)),
    'import { defineNamespace } from "girder-gtk/gi-support";',
    ...imports.map((name) => `import "./${name}.js";`),
    "",
    "export default defineNamespace({",
    `  format: ${BINDINGS_FORMAT},`,
    `  name: ${quote(plan.name)},`,
    `  version: ${quote(plan.version)},`,
    `  libraries: [${plan.libraries.map(quote).join(", ")}],`,
    ...(aliases.length > 0 ? [`  ${block("aliases:", aliases).replaceAll("\n", "\n  ")},`] : []),
    ...Object.entries(tables).map(([table, rows]) => `  ${table}: ${tableLiteral(rows)},`),
    "});",
    "",
  ].join("\n");
}
