import type { TypeName } from "../../src/runtime/spec.js";
import { isConstructible, isReadable, isWritable } from "../analyse/access.js";
import type { ObjectPlan, SignalPlan, TableName } from "../analyse/plan.js";
import { genericOf, mentionsItem, ownArguments, typeArgumentFor, typeParameters } from "./declare-generics.js";
import { readType, writeType } from "./declare-members.js";
import type { Scope } from "./scope.js";
import { block, key, quote } from "./text.js";

interface Entry {
  readonly name: string;
  readonly type: string;
  readonly doc?: string;
}

const TABLE_DOCS: Readonly<Record<TableName, string>> = {
  Signals: "The handler of each signal.",
  Readable: "What `getProperty` gives.",
  Writable: "What `setProperty` takes.",
  ConstructorProps: "What the constructor takes.",
  Nicks: "The nicks of each property that holds an enum.",
};

/** Whether a generic type's table is generic too. */
const hasItems = (table: TableName): boolean => table !== "Signals" && table !== "Nicks";

function hasGenericSignals({ signals }: ObjectPlan): boolean {
  return signals.some((signal) => mentionsItem(signal) || signal.params.some((param) => param.declared));
}

/** As a method's type, a handler leaves `SimpleAction<Variant<"s">>` assignable to a plain `SimpleAction`. */
function handlerOf({ types }: Scope, signal: SignalPlan): string {
  if (!signal.params.some((param) => param.declared)) return types.handler(signal);
  return `{ handle(${types.parameters(signal, "receive").join(", ")}): ${types.answer(signal)} }["handle"]`;
}

function entriesOf(scope: Scope, { signals, properties }: ObjectPlan, table: TableName): Entry[] {
  const { types, docs } = scope;
  switch (table) {
    case "Signals": {
      const notify = (): string => `(pspec: ${types.named("GObject.ParamSpec")}) => void`;
      return [
        ...signals.map((one) => ({
          name: one.name,
          type: handlerOf(scope, one),
          doc: docs.ofCallable(one, "receive"),
        })),
        ...properties.map(({ name }) => ({ name: `notify::${name}`, type: notify() })),
      ];
    }
    case "Readable":
      return properties.filter(isReadable).map((one) => ({ name: one.name, type: readType(scope, one) }));
    case "Writable":
      return properties.filter(isWritable).map((one) => ({ name: one.name, type: writeType(scope, one) }));
    case "ConstructorProps":
      return properties
        .filter(isConstructible)
        .map((one) => ({ name: one.camelName, type: `${types.value(one, "in")} | undefined`, doc: docs.summary(one) }));
    case "Nicks":
      return properties
        .filter((one) => one.isEnum)
        .map(({ name, type }) => ({ name, type: `${types.type(type, "out")}.Nick` }));
  }
}

function declareTable(scope: Scope, plan: ObjectPlan, table: TableName): string[] {
  const tableOf = (base: TypeName): string =>
    `${scope.types.named(base)}.${table}${hasItems(table) ? typeArgumentFor(scope, plan, base) : ""}`;
  const entries = new Map(entriesOf(scope, plan, table).map((entry) => [entry.name, entry]));
  for (const { name, bases } of plan.clashes[table]) {
    const own = entries.get(name);
    const parts = [...(own ? [`(${own.type})`] : []), ...bases.map((base) => `${tableOf(base)}[${quote(name)}]`)];
    entries.set(name, { ...own, name, type: parts.join(" & ") });
  }
  const optional = table === "ConstructorProps" ? "?" : "";
  const body = [...entries.values()].flatMap(({ name, type, doc = "" }) => [doc, `${key(name)}${optional}: ${type};`]);
  for (const { name, detailed } of table === "Signals" ? plan.signals : []) {
    const isOwn = !plan.clashes.Signals.some((clash) => clash.name === name);
    if (detailed && isOwn) body.push(`[detailed: \`${name}::\${string}\`]: Signals[${quote(name)}];`);
  }
  const bases = [...(plan.parent ? [plan.parent] : []), ...plan.interfaces].map(tableOf).join(", ");
  const isGeneric = hasItems(table) || (table === "Signals" && hasGenericSignals(plan));
  const parameter = isGeneric ? typeParameters(scope, genericOf(plan)) : "";
  return [`/** ${TABLE_DOCS[table]} */`, block(`interface ${table}${parameter}${bases && ` extends ${bases}`}`, body)];
}

/** The tables of signals and properties, for the namespace that shares the type's name. */
export function declareTables(scope: Scope, plan: ObjectPlan): string[] {
  return (Object.keys(TABLE_DOCS) as TableName[]).flatMap((table) => declareTable(scope, plan, table));
}

/** The phantom members that lead from an instance to the tables. */
export function declarePhantoms({ types }: Scope, plan: ObjectPlan, self: string): string[] {
  const own = ownArguments(plan);
  const tables = [`Readable${own}`, `Writable${own}`, `ConstructorProps${own}`, "Nicks"].map((one) => `${self}.${one}`);
  const open = plan.openTypes.map((type) => `${types.named(type)}.Readable`).join(" & ");
  return [
    `readonly $signals: ${self}.Signals${hasGenericSignals(plan) ? own : ""};`,
    `readonly $properties: ${types.support("PropertyMaps")}<${tables.join(", ")}, ${open}>;`,
  ];
}

export function declareBrand({ types }: Scope, ancestry: readonly string[]): string {
  return `readonly $types: ${types.support("Types")}<${ancestry.map(quote).join(" | ")}>;`;
}
