import type { ObjectTypeInfo, TypeInfo, TypeSource } from "../../../src/markup/check/index.js";
import { isObjectEntry, type Bindings, type Catalogue, type Entry, type ObjectEntry } from "./entry.js";

/** A library's class is the same for every file, and so is all that the checker works out of it. */
const ofLibraries = new WeakMap<ObjectEntry, ObjectTypeInfo>();

/** The checker's type source for one file: the bindings first, then what the app defines. */
export class FileTypes implements TypeSource {
  readonly gtkVersion?: string;
  readonly bindings: Bindings;
  readonly #app: Catalogue;

  constructor(bindings: Bindings, app: Catalogue) {
    this.bindings = bindings;
    this.#app = app;
    if (bindings.gtkVersion !== undefined) this.gtkVersion = bindings.gtkVersion;
  }

  entry(name: string): Entry | undefined {
    return this.bindings.entry(name) ?? this.#app.entry(name);
  }

  type(name: string): TypeInfo | undefined {
    const entry = this.entry(name);
    if (!isObjectEntry(entry)) return entry;
    if (!this.bindings.entry(name)) return this.#flatten(entry);
    if (!ofLibraries.has(entry)) ofLibraries.set(entry, this.#flatten(entry));
    return ofLibraries.get(entry);
  }

  typeNames(): Iterable<string> {
    return [...this.bindings.names(), ...this.#app.names()];
  }

  explainMissing(name: string): string | undefined {
    return this.bindings.explainMissing(name);
  }

  /** A type, then its ancestors from the nearest, then all their interfaces. Empty for what is no object type. */
  lineage(name: string | undefined): ObjectEntry[] {
    // A map visits what is added while it is walked, and a ring of parents adds nothing new.
    const found = new Map<string, ObjectEntry>();
    const add = (other: string | undefined): void => {
      const entry = other === undefined || found.has(other) ? undefined : this.entry(other);
      if (isObjectEntry(entry)) found.set(entry.name, entry);
    };
    add(name);
    for (const { parent } of found.values()) add(parent);
    for (const { interfaces } of found.values()) interfaces.forEach(add);
    for (const { parent } of found.values()) add(parent);
    if (found.size > 0) add("GObject");
    return [...found.values()];
  }

  #flatten({ kind, name, parent, abstract, notConstructible, open, tooNew }: ObjectEntry): ObjectTypeInfo {
    const lineage = this.lineage(name);
    const names = new Set(lineage.map((entry) => entry.name));
    const has = (other: string): boolean => names.has(other);
    const isOpen = (entry: ObjectEntry): boolean =>
      entry.open === true || [entry.parent ?? "GObject", ...entry.interfaces].some((other) => !has(other));
    const member = <T>(find: (entry: ObjectEntry) => T | undefined): T | undefined => {
      const owner = lineage.find((entry) => find(entry) !== undefined);
      return owner && find(owner);
    };
    return {
      kind,
      name,
      ...(parent !== undefined && !open && { parent }),
      ...(tooNew !== undefined && { tooNew }),
      abstract: abstract ?? false,
      requires: lineage.flatMap((entry) => entry.requires ?? []),
      notConstructible,
      internalChild: (id) => member(({ templateIds }) => templateIds?.get(id)),
      open: lineage.some(isOpen),
      isA: has,
      property: (key) => member(({ properties }) => properties.get(key)),
      propertyNames: () => lineage.flatMap(({ properties }) => [...properties.keys()]),
      signal: (key) => member(({ signals }) => signals.get(key)),
      signalNames: () => lineage.flatMap(({ signals }) => [...signals.keys()]),
    };
  }
}
