/* The namespaces whose generated bindings are loaded, and their symbols. */
import type { CSymbol } from "../host/addon.js";
import type { Extension, Namespace } from "./extension.js";
import type { SymbolSpec } from "../spec.js";
import type { NamespaceTables } from "./tables.js";

export interface LoadedNamespace {
  spec: NamespaceTables;
  readonly exports: Namespace;
  readonly extensions: readonly Extension[];
}

export interface Entry<Spec extends SymbolSpec = SymbolSpec> {
  readonly namespace: LoadedNamespace;
  readonly name: string;
  /** With its namespace: `Gtk.Label`. */
  readonly label: string;
  readonly spec: Spec;
}

const namespaces = new Map<string, LoadedNamespace>();
const entries = new Map<string, Entry>();
let additions = 0;

export function addNamespace(namespace: LoadedNamespace): void {
  namespaces.set(namespace.spec.name, namespace);
  additions++;
}

export function findNamespace(name: string): LoadedNamespace | undefined {
  return namespaces.get(name);
}

/** Lets each loaded library start itself, if what is about to be used needs that. */
export function announceUse(...use: Parameters<NonNullable<Extension["beforeUse"]>>): void {
  for (const { extensions } of namespaces.values()) for (const { beforeUse } of extensions) beforeUse?.(...use);
}

/** Grows whenever bindings are loaded. */
export function namespaceCount(): number {
  return additions;
}

function specOf({ spec, extensions }: LoadedNamespace, name: string): SymbolSpec | undefined {
  const json = spec.symbols.get(name);
  if (json) return JSON.parse(json) as SymbolSpec;
  const record = extensions.find(({ foreign }) => foreign && Object.hasOwn(foreign, name))?.foreign?.[name];
  return record && { kind: "record", gtype: record.gtype };
}

export function findEntry(label: string): Entry | undefined {
  let entry = entries.get(label);
  if (entry) return entry;
  const dot = label.indexOf(".");
  const namespace = namespaces.get(label.slice(0, dot));
  const name = label.slice(dot + 1);
  const spec = namespace && specOf(namespace, name);
  if (!spec) return undefined;
  entry = { namespace, name, label, spec };
  entries.set(label, entry);
  return entry;
}

export function entryOfTypeName(typeName: string): Entry | undefined {
  for (const { spec, extensions } of namespaces.values()) {
    const symbol = spec.typeNames.get(typeName);
    if (symbol) return findEntry(`${spec.name}.${symbol}`);
    for (const { foreign } of extensions) {
      for (const name in foreign) if (foreign[name]?.gtype === typeName) return findEntry(`${spec.name}.${name}`);
    }
  }
  return undefined;
}

/** The symbol's value in its namespace, which is bound on first use. */
export function valueOf(entry: Entry): unknown {
  return entry.namespace.exports[entry.name];
}

export function cSymbol(namespace: LoadedNamespace | undefined, name: string): CSymbol {
  return { libraries: namespace?.spec.libraries ?? [], name };
}
