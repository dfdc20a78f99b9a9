/* Hands the rows of gir/ownership.ts to the addon, a type at a time. src/native/lifetime/count.c counts with them. */
import { OWNERSHIP } from "../../../gir/ownership.js";
import type { Care, Edge, Ownership } from "../../../gir/ownership-schema.js";
import { addon, type CSymbol } from "../host/addon.js";
import { type TypeInfo, typeInfo } from "../types/gtypes.js";
import { cSymbol, findNamespace, namespaceCount } from "../types/namespaces.js";
import { signatureId } from "../types/signatures.js";
import { Stamp } from "./wrapper-state.js";

declare module "../host/addon.js" {
  interface Addon {
    setLifetimeHooks(hooks: {
      care(gtype: bigint): object;
      edges(gtype: bigint): object[];
      /** The wrapper is to hold these others, in place of those that it held. */
      link(wrapper: object, others: object[] | undefined): void;
      counted(): void;
    }): void;
    scheduleCount(): void;
  }
}

export interface Row<Data> {
  readonly library: Ownership;
  readonly data: Data;
}

export const words = (list: string): string[] => list.split(/\s+/);

export const symbolIn = ({ namespace }: Ownership, name: string): CSymbol => cSymbol(findNamespace(namespace), name);

function applies({ namespace, version, loadedWith = namespace }: Ownership): boolean {
  const loaded = findNamespace(namespace)?.spec.version;
  return findNamespace(loadedWith) !== undefined && (!version || !loaded || loaded === version);
}

/** Looks rows up by each of their keys. The index is made on first use, and again once more libraries are loaded. */
export function indexOf<Data>(
  rowsOf: (library: Ownership) => readonly Data[] | undefined,
  keysOf: (data: Data) => readonly string[],
): (key: string) => readonly Row<Data>[] {
  let index = new Map<string, Row<Data>[]>();
  let indexedWith = -1;
  return (key) => {
    if (indexedWith !== namespaceCount()) {
      [index, indexedWith] = [new Map(), namespaceCount()];
      for (const library of OWNERSHIP) {
        if (!applies(library)) continue;
        for (const data of rowsOf(library) ?? []) {
          for (const name of keysOf(data)) index.set(name, [...(index.get(name) ?? []), { library, data }]);
        }
      }
    }
    return index.get(key) ?? [];
  };
}

function functionsOf(library: Ownership, list: string | undefined): object {
  const [first, second] = list ? words(list).map((name) => symbolIn(library, name)) : [];
  return { first, second };
}

const careRows = indexOf<Care>(
  (library) => library.care?.(),
  (care) => words(care.types),
);

function care(gtype: bigint): object {
  const own = typeInfo(gtype);
  const merged = { isScriptedModel: own.scriptClass !== undefined && own.isA("GListModel") };
  for (let type: TypeInfo | undefined = own; type; type = type.parent) {
    for (const { library, data } of careRows(type.facts.name)) {
      const { size, work } = data;
      Object.assign(merged, data, size && { size: { ...size, ...functionsOf(library, size.functions) } });
      Object.assign(merged, work && { work: { ...work, ...functionsOf(library, work.function) } });
    }
  }
  return merged;
}

const edgeRows = indexOf<Edge>(
  (library) => library.edges?.(),
  (edge) => Object.keys(edge.paths),
);

const minorVersions = new Map<Ownership, number>();

function isForInstalled({ library, data: { since, before } }: Row<Edge>): boolean {
  if (since === undefined && before === undefined) return true;
  if (!minorVersions.has(library)) {
    const signature = signatureId("The minor version", { returns: { type: "uint32" } });
    const read = addon.bindCall({ signature, symbol: symbolIn(library, library.minorVersion!) });
    minorVersions.set(library, Number(read?.()));
  }
  const minor = minorVersions.get(library)!;
  return (since ?? 0) <= minor && minor < (before ?? Infinity);
}

function describeStep(library: Ownership, step: string): object {
  const [, not, mark, name = "", value] = /^(!?)(\?@|[#@:]?)([^=]*)=?(.*)$/.exec(step)!;
  const negated = not === "!";
  if (mark) return { kind: { "#": "id", "@": "data", "?@": "has", ":": "type" }[mark], name, negated };
  if (!name.includes("_")) return { kind: "property", name };
  return { kind: value ? "result" : "getter", symbol: symbolIn(library, name), value: Number(value), negated };
}

function describeEdge({ library, data }: Row<Edge>, path: string): object {
  const stepsOf = (text = ""): object[] =>
    text
      .split(".")
      .filter(Boolean)
      .map((step) => describeStep(library, step));
  return {
    ...data,
    ...functionsOf(library, data.functions),
    prepare: data.prepare && symbolIn(library, data.prepare),
    path: stepsOf(path),
    given: words(data.given ?? "").map((one) => stepsOf(one)),
    onward: stepsOf(data.onward),
  };
}

function edges(gtype: bigint): object[] {
  return typeInfo(gtype).lineage.flatMap(({ gtype: owner, facts: { name } }) =>
    edgeRows(name)
      .filter(isForInstalled)
      .flatMap((row) => words(row.data.paths[name]!).map((path) => ({ ...describeEdge(row, path), owner }))),
  );
}

/** What has moved to another owner is held from here until that one holds it. */
let formerLinks: unknown[] = [];

function link(wrapper: object, others: object[] | undefined): void {
  const state = Stamp.readOrThrow(wrapper);
  if (state.links) formerLinks.push(state.links);
  state.links = others;
}

addon.setLifetimeHooks({ care, edges, link, counted: () => (formerLinks = []) });
