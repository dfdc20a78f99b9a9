import { additionTo } from "../../gir/additions.js";
import { identifier, typeIdentifier } from "../analyse/names.js";
import type { NamespacePlan, SymbolPlan } from "../analyse/plan.js";
import { idOf } from "../namespace-id.js";
import { declareObject } from "./declare-object.js";
import { declareConstant, declareEnum, declareFunction, declareRecord, exportsUnderOwnName } from "./declare-values.js";
import type { DocLinks } from "./doc-links.js";
import { DocWriter } from "./jsdoc.js";
import { APART, type Joining } from "./redirect.js";
import type { Scope } from "./scope.js";
import { header, indent } from "./text.js";
import { TypeWriter } from "./ts-types.js";

function declareSymbol(scope: Scope, plan: SymbolPlan): string[] {
  const { types, docs } = scope;
  switch (plan.kind) {
    case "class":
    case "interface":
      return declareObject(scope, plan);
    case "record":
      return declareRecord(scope, plan);
    case "enum":
    case "flags":
      return declareEnum(scope, plan);
    case "function":
      return declareFunction(scope, plan);
    case "constant":
      return declareConstant(scope, plan);
    case "callback":
      return [docs.ofCallable(plan, "receive"), `export type ${typeIdentifier(plan.name)} = ${types.handler(plan)};`];
    case "alias":
      return [docs.of(plan), `export type ${typeIdentifier(plan.name)} = ${types.type(plan.type, "out")};`];
  }
}

/** The content of `<Name>.d.ts`. `links` are those of the namespace and all that it includes. */
export function emitDeclarations(plan: NamespacePlan, links: readonly DocLinks[], joining: Joining = APART): Buffer {
  const types = new TypeWriter(new Set(plan.symbols.map((symbol) => symbol.name)));
  const docs = new DocWriter((cName) => links.find((one) => one.has(cName))?.get(cName));
  const scope: Scope = { plan, types, docs, hidden: [] };
  const isValue = ({ kind }: SymbolPlan): boolean => kind === "function" || kind === "constant";
  const namesOf = (symbols: SymbolPlan[]): string[] => symbols.map((symbol) => symbol.name);
  // Each symbol is encoded at once: as one string, the whole would be copied several times, at two bytes a character.
  const encode = (lines: readonly string[]): Buffer[] => {
    const text = indent(lines);
    return text ? [Buffer.from(text)] : [];
  };
  const body = [
    ...plan.symbols.flatMap((symbol) => encode(declareSymbol(scope, symbol))),
    ...encode(Object.values(additionTo(plan.name, plan.version)?.members ?? {})),
    ...encode(exportsUnderOwnName(namesOf(plan.symbols.filter(isValue)), identifier)),
    ...encode(exportsUnderOwnName(namesOf(plan.symbols.filter((symbol) => !isValue(symbol))), typeIdentifier)),
  ];
  const self = types.namespace(plan.name);
  const imports = [...types.used]
    .filter((name) => name !== plan.name)
    .sort()
    .map((name) => `import ${types.namespace(name)} from "${joining.specifierOf(name)}";`);
  const head = [
    [
      header(idOf(plan)),
      "// The documentation is that of the library, under its licence.",
      ...joining.referencesOf(plan.name),
    ],
    ['import type * as gi from "girder-gtk/gi-support";', ...imports],
    [`declare namespace ${self} {\n`],
  ];
  const tail = ["\n}", scope.hidden.join("\n"), `export default ${self};\n`];
  const gap = Buffer.from("\n\n");
  return Buffer.concat([
    Buffer.from(head.map((lines) => lines.join("\n")).join("\n\n")),
    ...body.flatMap((part, index) => (index > 0 ? [gap, part] : [part])),
    Buffer.from(tail.filter(Boolean).join("\n\n")),
  ]);
}
