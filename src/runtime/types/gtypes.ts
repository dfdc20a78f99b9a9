import { addon, type GTypeFacts } from "../host/addon.js";
import type { BoundClass } from "./extension.js";
import { gtypeOfEntry } from "./installed.js";
import { type Entry, entryOfTypeName, namespaceCount } from "./namespaces.js";
import type { ClassSpec, InterfaceSpec } from "../spec.js";

export type ObjectEntry = Entry<ClassSpec | InterfaceSpec>;

/** A GType, with what GObject and the bindings know of it. There is one for each type. */
export class TypeInfo {
  readonly gtype: bigint;
  readonly facts: GTypeFacts;
  readonly parent: TypeInfo | undefined;
  /** The class of a type that was registered from JavaScript. */
  scriptClass: BoundClass | undefined;
  /** The class of a type that node-gtk's registerClass() registered, while `new` makes an instance of it. */
  nodeGtkClass: { readonly prototype: object } | undefined;
  /** Caches, by the name that was asked for. They belong to properties.ts and signals.ts. */
  readonly properties = new Map<string, unknown>();
  readonly signals = new Map<string, unknown>();
  readonly #names: Set<string>;
  #entry: Entry | undefined;
  #searchedNamespaces = 0;

  constructor(gtype: bigint) {
    this.gtype = gtype;
    this.facts = addon.describeGType(gtype);
    this.parent = this.facts.parent ? typeInfo(this.facts.parent) : undefined;
    const related = [this.parent, ...this.interfaces, ...this.facts.prerequisites.map(typeInfo)];
    this.#names = new Set([this.facts.name, ...related.flatMap((type) => (type ? [...type.#names] : []))]);
  }

  /** Its generated binding, if that is loaded. */
  get entry(): Entry | undefined {
    if (!this.#entry && this.#searchedNamespaces !== namespaceCount()) {
      this.#searchedNamespaces = namespaceCount();
      this.#entry = entryOfTypeName(this.facts.name);
    }
    return this.#entry;
  }

  get objectEntry(): ObjectEntry | undefined {
    const kind = this.entry?.spec.kind;
    return kind === "class" || kind === "interface" ? (this.entry as ObjectEntry) : undefined;
  }

  /** Its name in messages. */
  get label(): string {
    return this.entry?.label ?? (this.scriptClass?.name || this.facts.name);
  }

  /** All of them, inherited ones too. */
  get interfaces(): TypeInfo[] {
    return this.facts.interfaces.map(typeInfo);
  }

  /** Itself, its ancestors and its interfaces: wherever a member may come from, nearest first. */
  get lineage(): TypeInfo[] {
    const lineage: TypeInfo[] = [this];
    for (let type = this.parent; type; type = type.parent) lineage.push(type);
    return [...lineage, ...this.interfaces];
  }

  isA(typeName: string): boolean {
    return this.#names.has(typeName);
  }
}

const infos = new Map<bigint, TypeInfo>();

export function typeInfo(gtype: bigint): TypeInfo {
  let info = infos.get(gtype);
  if (!info) infos.set(gtype, (info = new TypeInfo(gtype)));
  return info;
}

/** 0n if there is no such type. */
export function gtypeNamed(name: string | undefined): bigint {
  if (!name) return 0n;
  const gtype = addon.gtypeNamed(name);
  const entry = gtype ? undefined : entryOfTypeName(name);
  return entry ? gtypeOfEntry(entry) : gtype;
}

/** The types of the classes, interfaces, records and enums that have one. */
export const typesOfValues = new WeakMap<object, TypeInfo>();
/** The classes that the installed library lacks, each with a function that throws to say so. */
export const missingTypes = new WeakMap<object, () => never>();
