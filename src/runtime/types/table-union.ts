/* An app may load two sets of bindings for one namespace: its own from `--out`, and the package's, for components. */
import type { NamespaceTables, Table } from "./tables.js";

const isTable = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A type gets the members of both. A function stays whole. */
function unionOfSymbols(first: string, second: string): string {
  if (first === second) return first;
  const [one, other] = [first, second].map((json) => JSON.parse(json) as Record<string, unknown>);
  if (!one || !other || one["kind"] === "function" || one["kind"] === "callback") return first;
  const members = Object.entries(other).flatMap(([key, table]) =>
    isTable(table) ? [[key, { ...table, ...(one[key] as object | undefined) }]] : [],
  );
  return JSON.stringify({ ...one, ...Object.fromEntries(members) });
}

function union<Value>(first: Table<Value>, second: Table<Value>, join = (one: Value, _: Value) => one): Table<Value> {
  return {
    get(name) {
      const [one, other] = [first.get(name), second.get(name)];
      return one === undefined || other === undefined ? (one ?? other) : join(one, other);
    },
    names: () => [...new Set([...first.names(), ...second.names()])],
  };
}

/** All that either has. Where they differ, the first counts. */
export function unionOfTables(first: NamespaceTables, second: NamespaceTables): NamespaceTables {
  return {
    ...first,
    typeNames: union(first.typeNames, second.typeNames),
    constants: union(first.constants, second.constants),
    aliases: union(first.aliases, second.aliases),
    symbols: union(first.symbols, second.symbols, unionOfSymbols),
  };
}
