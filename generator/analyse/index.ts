import { additionTo } from "../../gir/additions.js";
import { CORRECTIONS } from "../../gir/corrections.js";
import type { Callable, Constant, Definition, EnumType, Namespace, ObjectType, RecordType } from "../parse/model.js";
import { withAsyncPairs } from "./async.js";
import { Names, planCallables } from "./callables.js";
import { planConstant } from "./constant.js";
import { Context, type TypeEntry } from "./context.js";
import { planEnum } from "./enum.js";
import { planObject } from "./object.js";
import type { NamespacePlan, SymbolPlan } from "./plan.js";
import { planRecord } from "./record.js";
import { resolveType } from "./resolve-type.js";
import { planSignature } from "./signature.js";
import { orSkip, skip, Skip } from "./skip.js";
import { registerTypes, unknownReason } from "./types.js";

/** Nothing for a foreign record: the runtime writes those by hand. */
function planType(context: Context, entry: TypeEntry): SymbolPlan | undefined {
  const { name, definition } = entry;
  if (entry.unbound) skip(entry.unbound);
  const common = { name: definition.name, ...context.documented(name, definition) };
  switch (definition.kind) {
    case "class":
    case "interface":
      return planObject(context, entry as TypeEntry<ObjectType>);
    case "record":
    case "union":
      return definition.foreign ? undefined : planRecord(context, entry as TypeEntry<RecordType>);
    case "enumeration":
    case "bitfield":
      return planEnum(context, entry as TypeEntry<EnumType>);
    case "alias": {
      const resolved = orSkip(() => resolveType(context, { kind: "type", name, of: [] }));
      if (resolved instanceof Skip) skip(`it ${resolved.reason}`);
      if (resolved.spec === "pointer") skip("it is an untyped pointer");
      return { kind: "alias", ...common, cType: definition.cType, type: resolved.spec };
    }
    default: {
      const callback = definition as Callable;
      const { mayBeSilent } = context.corrections.of(name);
      const signature = planSignature(context, name, callback);
      return { kind: "callback", ...common, cType: callback.cName, mayBeSilent, ...signature };
    }
  }
}

function planDefinition(context: Context, definition: Definition, names: Names): SymbolPlan | undefined {
  const symbol = `${context.namespace.name}.${definition.name}`;
  return context.attempt(symbol, () => {
    if (definition.kind === "unknown") skip(unknownReason(definition.tag));
    const entry = context.types.get(definition.name);
    if (entry && entry.definition !== definition) skip("an earlier type has the same name");
    if (definition.kind === "constant" && definition.name.includes("-")) skip("its name cannot be used in code");
    const plan = entry ? planType(context, entry) : planConstant(context, symbol, definition as Constant);
    names.claim(definition.name, symbol);
    if ("unknown" in definition) {
      for (const { name, tag } of definition.unknown) context.report(`${symbol}.${name || tag}`, unknownReason(tag));
    }
    return plan;
  });
}

function planNamespace(context: Context): NamespacePlan {
  const { name, version, libraries, includes, definitions } = context.namespace;
  registerTypes(context);
  const names = new Names();
  const addition = additionTo(name, version);
  const isHandWritten = (definition: Definition): boolean =>
    definition.kind === "constant" && Object.hasOwn(addition?.members ?? {}, definition.name);
  const others = definitions
    .filter((definition) => definition.kind !== "function" && !isHandWritten(definition))
    .flatMap((definition) => planDefinition(context, definition, names) ?? []);
  const scope = { owner: name, addition, methodNames: names, staticNames: names };
  const sources = definitions.filter((definition): definition is Callable => definition.kind === "function");
  const functions = withAsyncPairs(context, name, planCallables(context, sources, scope));
  return {
    name,
    version,
    libraries,
    includes: [...new Set(includes.map((include) => include.name))],
    symbols: [...others, ...functions.map(({ plan }) => ({ kind: "function" as const, ...plan }))],
    bound: context.bound,
    skipped: context.skipped.toSorted((a, b) => Number(a.symbol > b.symbol) - Number(a.symbol < b.symbol)),
  };
}

/** Plans namespaces that are listed with each after those it includes. */
export function* analyse(
  namespaces: readonly Namespace[],
  targets: ReadonlyMap<string, string> = new Map(),
): Generator<NamespacePlan> {
  const contexts = new Map<string, Context>();
  for (const namespace of namespaces) {
    const includes = namespace.includes.flatMap((include) => contexts.get(include.name) ?? []);
    const context = new Context(namespace, includes, { corrections: CORRECTIONS, targets });
    contexts.set(namespace.name, context);
    yield planNamespace(context);
  }
}
