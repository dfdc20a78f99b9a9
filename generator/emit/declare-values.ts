import { additionTo } from "../../gir/additions.js";
import { identifier, startsWithDigit, typeIdentifier } from "../analyse/names.js";
import type { CallablePlan, ConstantPlan, EnumPlan, RecordPlan } from "../analyse/plan.js";
import { declareCallable } from "./declare-callable.js";
import { declareAccessor } from "./declare-members.js";
import { declareBrand } from "./declare-tables.js";
import type { Scope } from "./scope.js";
import { block, call, key, quote } from "./text.js";
import { inputsOf } from "./ts-types.js";

export function declareFunction(scope: Scope, plan: CallablePlan): string[] {
  return declareCallable(scope, plan, { head: `export function ${identifier(plan.name)}` });
}

function declareRecordConstructor({ types }: Scope, plan: RecordPlan): string {
  if (!plan.construct) return "";
  const maker = plan.statics.find((one) => one.name === plan.construct);
  if (maker && inputsOf(maker, "call").length > 0) return call("constructor", types.parameters(maker, "call"), ";");
  const fields = plan.fields
    .filter((field) => field.writable)
    .map((field) => `${key(field.name)}?: ${types.value(field, "in")} | undefined;`);
  return fields.length ? `${block("constructor(fields?:", fields)});` : "constructor();";
}

export function declareRecord(scope: Scope, plan: RecordPlan): string[] {
  const { types, docs } = scope;
  const fullName = `${scope.plan.name}.${plan.name}`;
  const addition = additionTo(fullName, scope.plan.version);
  const isHandMade = Object.hasOwn(addition?.members ?? {}, "constructor");
  const abstract = plan.construct || isHandMade ? "" : "abstract ";
  return [
    docs.of(plan),
    block(`export ${abstract}class ${typeIdentifier(plan.name)}${addition?.typeParameters ?? ""}`, [
      isHandMade ? "" : declareRecordConstructor(scope, plan),
      ...plan.statics.flatMap((one) =>
        one.wrapped ? [] : declareCallable(scope, one, { head: `static ${key(one.name)}` }),
      ),
      ...Object.values(addition?.statics ?? {}),
      ...plan.fields.flatMap((field) => [
        docs.of(field),
        declareAccessor(field.name, types.value(field, "out"), field.writable && types.value(field, "in")),
      ]),
      ...plan.methods.flatMap((one) => (one.wrapped ? [] : declareCallable(scope, one, { head: key(one.name) }))),
      ...Object.values(addition?.members ?? {}),
      declareBrand(scope, [fullName]),
    ]),
  ];
}

/** TypeScript lets any number stand for a member that is declared without a value, which suits flags and open enums. */
export function declareEnum(scope: Scope, plan: EnumPlan): string[] {
  const { docs } = scope;
  const name = typeIdentifier(plan.name);
  const isOpen = plan.kind === "flags" || plan.open;
  const members = plan.members.flatMap((member) => {
    // An enum's member cannot be called by what reads as a number.
    const names = [member.alias, Number.isNaN(Number(member.name)) && member.name].filter((one) => !!one) as string[];
    const doc = docs.of(member, isOpen ? `Its value is ${member.value}.` : "");
    return names.flatMap((one) => [doc, `${key(one)}${isOpen ? "" : ` = ${member.value}`},`]);
  });
  const nicks = plan.members.map((member) => quote(member.nick)).join(" | ") || "never";
  return [
    docs.of(plan),
    block(`export enum ${name}`, members),
    block(`export namespace ${name}`, [
      "/** The members' names in a `.ui` file. */",
      `export type Nick = ${nicks};`,
      ...plan.statics.flatMap((one) => declareFunction(scope, one)),
      ...exportsUnderOwnName(plan.statics.map((one) => one.name)),
    ]),
  ];
}

/** A reserved word cannot name a declaration, but it can name an export. */
export function exportsUnderOwnName(names: readonly string[], rename = identifier): string[] {
  return names
    .filter((name) => rename(name) !== name && !startsWithDigit(name))
    .map((name) => `export { ${rename(name)} as ${name} };`);
}

export function constantLiteral({ value }: ConstantPlan): string {
  return typeof value === "object" ? `${value.bigint}n` : typeof value === "string" ? quote(value) : String(value);
}

export function declareConstant({ types, docs }: Scope, plan: ConstantPlan): string[] {
  const literal = constantLiteral(plan);
  return [
    docs.of(plan, /^[\w\s".:/+-]{1,80}$/.test(literal) ? `Its value is \`${literal}\`.` : ""),
    `export const ${identifier(plan.name)}: ${types.type(plan.type, "out")};`,
  ];
}
