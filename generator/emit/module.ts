import { identifier, typeIdentifier } from "../analyse/names.js";
import type { NamespacePlan } from "../analyse/plan.js";
import { idOf } from "../namespace-id.js";
import { FORMAT } from "../report.js";
import { constantLiteral } from "./declare-values.js";
import { symbolSpec } from "./specs.js";
import { block, header, key, quote } from "./text.js";

/** JSON in single quotes, which spares each of its double quotes a backslash. */
function jsonLiteral(value: unknown): string {
  const json = JSON.stringify(value).replace(/[\u2028\u2029]/g, (char) => quote(char).slice(1, -1));
  return `'${json.replace(/['\\]/g, "\\$&")}'`;
}

/** The text of `<Name>.js`. */
export function emitModule(plan: NamespacePlan): string {
  const tables = { typeNames: [], constants: [], aliases: [], symbols: [] } as Record<string, string[]>;
  const add = (table: string, name: string, value: string): unknown => tables[table]?.push(`${key(name)}: ${value},`);
  for (const symbol of plan.symbols) {
    const { kind, name } = symbol;
    const spec = symbolSpec(symbol);
    if (spec) add("symbols", name, jsonLiteral(spec));
    if (kind === "constant") add("constants", name, constantLiteral(symbol));
    if ("gtype" in symbol && symbol.gtype && symbol.gtype !== "__proto__") add("typeNames", symbol.gtype, quote(name));
    const alias = kind === "function" || kind === "constant" ? identifier(name) : typeIdentifier(name);
    if (alias !== name && kind !== "alias" && kind !== "callback") add("aliases", alias, quote(name));
  }
  if (tables["aliases"]?.length === 0) delete tables["aliases"];
  const spec = block("export default defineNamespace(", [
    `format: ${FORMAT},`,
    `name: ${quote(plan.name)},`,
    `version: ${quote(plan.version)},`,
    `libraries: [${plan.libraries.map(quote).join(", ")}],`,
    ...Object.entries(tables).map(([table, entries]) => `${block(`${table}:`, entries)},`),
  ]);
  return [
    header(idOf(plan)),
    'import { defineNamespace } from "girder-gtk/gi-support";',
    ...plan.includes.map((name) => `import "./${name}.js";`),
    "",
    `${spec.replace("( {", "({")});`,
    "",
  ].join("\n");
}
