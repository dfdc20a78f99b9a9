import { additionTo } from "../../gir/additions.js";
import { identifier, typeIdentifier } from "../analyse/names.js";
import type { NamespacePlan, SymbolPlan } from "../analyse/plan.js";
import { idOf } from "../namespace-id.js";
import { declareObject } from "./declare-object.js";
import { declareConstant, declareEnum, declareFunction, declareRecord, exportsUnderOwnName } from "./declare-values.js";
import type { DocLinks } from "./doc-links.js";
import { DocWriter } from "./jsdoc.js";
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

/** The text of `<Name>.d.ts`. `links` are those of the namespace and all that it includes. */
export function emitDeclarations(plan: NamespacePlan, links: readonly DocLinks[]): string {
  const types = new TypeWriter(new Set(plan.symbols.map((symbol) => symbol.name)));
  const docs = new DocWriter((cName) => links.find((one) => one.has(cName))?.get(cName));
  const scope: Scope = { plan, types, docs, hidden: [] };
  const isValue = ({ kind }: SymbolPlan): boolean => kind === "function" || kind === "constant";
  const namesOf = (symbols: SymbolPlan[]): string[] => symbols.map((symbol) => symbol.name);
  const body = [
    ...plan.symbols.map((symbol) => declareSymbol(scope, symbol)),
    Object.values(additionTo(plan.name, plan.version)?.members ?? {}),
    exportsUnderOwnName(namesOf(plan.symbols.filter(isValue)), identifier),
    exportsUnderOwnName(namesOf(plan.symbols.filter((symbol) => !isValue(symbol))), typeIdentifier),
  ];
  const self = types.namespace(plan.name);
  const imports = [...types.used]
    .filter((name) => name !== plan.name)
    .sort()
    .map((name) => `import ${types.namespace(name)} from "./${name}.js";`);
  const parts = [
    `${header(idOf(plan))}\n// The documentation is that of the library, under its licence.`,
    ['import type * as gi from "girder-gtk/gi-support";', ...imports].join("\n"),
    `declare namespace ${self} {\n${body.map(indent).filter(Boolean).join("\n\n")}\n}`,
    scope.hidden.join("\n"),
    `export default ${self};`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
