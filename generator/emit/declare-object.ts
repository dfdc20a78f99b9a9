import { additionTo } from "../../gir/additions.js";
import type { TypeName } from "../../src/runtime/spec.js";
import { memberName, typeIdentifier } from "../analyse/names.js";
import type { CallablePlan, ObjectPlan } from "../analyse/plan.js";
import { declareCallable } from "./declare-callable.js";
import { genericOf, ownArguments, typeArgumentFor, typeParameters, withGenerics } from "./declare-generics.js";
import { declareMembers } from "./declare-members.js";
import { declareBrand, declarePhantoms, declareTables } from "./declare-tables.js";
import type { Scope } from "./scope.js";
import { block, call, key, quote } from "./text.js";

/** The static that `new` calls. A constructor cannot be generic, so its type parameters are the class's. */
function makerOf({ construct, statics }: ObjectPlan): CallablePlan | undefined {
  const maker = construct ? statics.find(({ name }) => name === construct) : undefined;
  return maker && withGenerics(maker);
}

function declareNarrowing({ types }: Scope, self: string): string {
  const [prototype, narrowed] = [`${types.support("ClassOf")}<Made>`, `${types.support("Narrowed")}<Made, ${self}>`];
  return `static [Symbol.hasInstance]<Made>(this: ${prototype}, value: unknown): value is ${narrowed};`;
}

function declareConstructor({ types }: Scope, plan: ObjectPlan, self: string): string {
  const maker = makerOf(plan);
  if (!plan.isObject) return maker ? call("constructor", types.parameters(maker, "call"), ";") : "";
  if (!plan.takesProperties) return `constructor(properties?: ${types.support("NoProperties")});`;
  const props = `${self}.ConstructorProps${ownArguments(plan)}`;
  const required = (plan.requires ?? []).map((names) => {
    const keys = [names].flat().map((name) => quote(memberName(name)));
    return ` & ${types.support("Requiring")}<${props}, ${keys.join(" | ")}>`;
  });
  return `constructor(properties${required.length ? "" : "?"}: ${props}${required.join("")});`;
}

/** TypeScript wants a class's statics to fit its parent's, and `new` seldom does. */
function declareParent(scope: Scope, plan: ObjectPlan, parent: TypeName): string {
  const { types, hidden } = scope;
  const instance = `${types.named(parent)}${plan.item === true ? "" : typeArgumentFor(scope, plan, parent)}`;
  if (plan.replacedStatics.length === 0) return `${types.named(parent)}${typeArgumentFor(scope, plan, parent)}`;
  const name = `${typeIdentifier(plan.name)}$Parent`;
  const replaced = plan.replacedStatics.map(quote).join(" | ");
  hidden.push(
    `declare const ${name}: ${types.support("WithoutStatics")}<typeof ${types.named(parent)}, ${replaced}, ${instance}>;`,
  );
  return name;
}

export function declareObject(scope: Scope, plan: ObjectPlan): string[] {
  const { types, docs } = scope;
  const fullName = `${scope.plan.name}.${plan.name}`;
  const self = types.named(fullName);
  const name = typeIdentifier(plan.name);
  const generic = `${name}${typeParameters(scope, makerOf(plan)?.generic ?? genericOf(plan))}`;
  const addition = additionTo(fullName, scope.plan.version);
  const baseList = (bases: readonly TypeName[]): string =>
    bases.length
      ? ` extends ${bases.map((base) => types.named(base) + typeArgumentFor(scope, plan, base)).join(", ")}`
      : "";
  const statics = (prefix: string): string[] =>
    plan.statics.flatMap((one) => declareCallable(scope, one, { head: `${prefix}${key(one.name)}` }));
  const members = [
    ...declareMembers(scope, plan),
    ...Object.values(addition?.members ?? {}),
    ...(plan.isObject ? declarePhantoms(scope, plan, self) : []),
    declareBrand(scope, plan.ancestry),
  ];
  const tables = plan.isObject ? block(`export namespace ${name}`, declareTables(scope, plan)) : "";

  if (plan.kind === "interface") {
    const value = `export const ${name}: ${types.support("InterfaceOf")}<${self}>`;
    return [
      docs.of(plan),
      block(
        `export interface ${generic}${baseList([...(plan.parent ? [plan.parent] : []), ...plan.interfaces])}`,
        members,
      ),
      `${plan.statics.length ? block(`${value} &`, statics("")) : value};`,
      tables,
    ];
  }
  const abstract = plan.abstract || plan.notConstructible || !(plan.isObject || plan.construct) ? "abstract " : "";
  const parent = plan.parent ? ` extends ${declareParent(scope, plan, plan.parent)}` : "";
  return [
    docs.of(plan, plan.notConstructible && `\`new\` is refused: ${plan.notConstructible}.`),
    block(`export ${abstract}class ${generic}${parent}`, [
      declareConstructor(scope, plan, self),
      plan.generic ? declareNarrowing(scope, self) : "",
      ...statics("static "),
      ...Object.values(addition?.statics ?? {}),
      ...members,
    ]),
    plan.interfaces.length ? `export interface ${generic}${baseList(plan.interfaces)} {}` : "",
    tables,
  ];
}
