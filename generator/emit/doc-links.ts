import { identifier, typeIdentifier } from "../analyse/names.js";
import type { CallablePlan, NamespacePlan } from "../analyse/plan.js";

/** By C name, what a namespace's types, functions and constants are called in JavaScript. */
export type DocLinks = ReadonlyMap<string, string>;

export function docLinksOf({ name: namespace, symbols }: NamespacePlan): DocLinks {
  const links = new Map<string, string>();
  for (const symbol of symbols) {
    if (symbol.kind === "function") {
      // A function that is listed under a type too is better known there.
      if (!links.has(symbol.c)) links.set(symbol.c, `${namespace}.${identifier(symbol.name)}`);
      continue;
    }
    const path = `${namespace}.${typeIdentifier(symbol.name)}`;
    if (symbol.cType) links.set(symbol.cType, path);
    const callables: CallablePlan[] = [
      ...("statics" in symbol ? symbol.statics : []),
      ...("methods" in symbol ? symbol.methods : []),
    ];
    for (const { c, name } of callables) links.set(c, `${path}.${name}`);
    if (!("members" in symbol)) continue;
    for (const { c, name, alias } of symbol.members) if (c) links.set(c, `${path}.${alias ?? name}`);
  }
  return links;
}
