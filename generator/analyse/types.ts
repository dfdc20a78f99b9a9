import { FOREIGN_RECORDS } from "../../gir/namespaces.js";
import { MAX_CHAIN } from "../limits.js";
import type { Callable, Definition } from "../parse/model.js";
import type { Context, TypeEntry } from "./context.js";
import { planSignature } from "./signature.js";
import { orSkip, skip, Skip } from "./skip.js";

function isType({ kind }: Definition): boolean {
  return kind !== "function" && kind !== "constant";
}

export function unknownReason(tag: string): string {
  if (tag === "function-macro") return "it is a C macro, which no library exports";
  if (tag.endsWith("-inline")) return "it is an inline function, which no library exports";
  return `it is the unknown element <${tag}>`;
}

/** The reasons that lie in the type itself. */
function checkAlone(context: Context, { name, definition }: TypeEntry): void {
  if (definition.kind === "unknown") skip(unknownReason(definition.tag));
  if (definition.name.includes("-")) skip(`its name "${definition.name}" cannot be used in code`);
  if ("typeName" in definition && definition.typeName) {
    const owner = context.includedOwnerOf(definition.typeName);
    if (owner) skip(`it is a second name for ${owner}`);
    context.gtypes.set(definition.typeName, name);
  }
  if (definition.kind === "record") {
    if (definition.structFor) skip(`it is the class struct of ${definition.structFor}, which JavaScript never sees`);
    if (definition.foreign && !FOREIGN_RECORDS.includes(name)) skip("it is a foreign struct that has no wrapper");
    if (/Private$/.test(name) && !definition.typeName && definition.callables.length === 0) skip("it is private");
  }
  if (definition.kind === "class" && definition.fundamental && !definition.parent && !definition.unrefFunc) {
    skip("it is a fundamental type, and the GIR does not say how its instances are freed");
  }
  context.admit(name, definition);
}

function checkAncestors(context: Context, entry: TypeEntry): void {
  let current = entry;
  for (let length = 0; current.definition.kind === "class" && current.definition.parent; length++) {
    const { parent: name } = current.definition;
    const parent = context.lookup(name, current.namespace) ?? skip(`its ancestor has the unresolved type ${name}`);
    if (parent.definition.kind !== "class") skip(`its ancestor ${parent.name} is not a class`);
    if (parent === entry || length > MAX_CHAIN) skip("its ancestors go round in a circle, or are too many");
    if (parent.unbound && !parent.tooNew) skip(`its ancestor ${parent.name} is not bound`);
    current = parent;
  }
}

/** Records why `check` skips a type. Returns whether it did. */
function settle(entry: TypeEntry, check: () => unknown): boolean {
  const result = entry.unbound ? undefined : orSkip(check);
  if (result instanceof Skip) entry.unbound = result.reason;
  return result instanceof Skip;
}

/** Lists the namespace's types in its context, and settles which are bound, since members depend on that. */
export function registerTypes(context: Context): void {
  const { name: namespace, definitions } = context.namespace;
  for (const definition of definitions) {
    if (!isType(definition) || definition.kind === "unknown" || context.types.has(definition.name)) continue;
    context.types.set(definition.name, { name: `${namespace}.${definition.name}`, namespace, definition });
  }
  const entries = [...context.types.values()];
  for (const entry of entries) {
    settle(entry, () => checkAlone(context, entry));
    if (entry.definition.kind === "record") entry.size = context.corrections.of(entry.name).size;
    entry.tooNew = entry.unbound !== undefined && entry.unbound === context.tooNew(entry.definition.version);
  }
  for (const entry of entries) {
    const wasTooNew = entry.tooNew;
    if (wasTooNew && orSkip(() => checkAncestors(context, entry)) instanceof Skip) entry.tooNew = false;
    settle(entry, () => checkAncestors(context, entry));
  }
  // A callback can take another, so one that is skipped can take others with it.
  const callbacks = entries.filter((entry): entry is TypeEntry<Callable> => entry.definition.kind === "callback");
  const skipsMore = (entry: TypeEntry<Callable>): boolean =>
    settle(entry, () => planSignature(context, entry.name, entry.definition));
  while (callbacks.filter(skipsMore).length > 0);
}
