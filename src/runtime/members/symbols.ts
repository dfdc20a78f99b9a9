/* The value of each kind of symbol in a namespace. */
import { recordMethod, staticFunction } from "./callables.js";
import { construct } from "./construct.js";
import type { BoundClass } from "../types/extension.js";
import { setErrorDomain } from "../errors/gerror.js";
import { constructible, defineMethod, named } from "./define.js";
import { addHostMembers, type HostClass, pinUnregisteredRecord } from "../host/classes.js";
import { gtypeOfPrototype, markPrototype } from "../host/wrappers.js";
import { addInterfaceMembers } from "../types/interface-members.js";
import { addOwnMembers } from "./prototypes.js";
import { addFields, constructRecord } from "./records.js";
import { type Entry, valueOf } from "../types/namespaces.js";
import type { CallableSpec, ClassSpec, EnumSpec, InterfaceSpec, RecordSpec } from "../spec.js";
import { missingTypes, type TypeInfo, typeInfo, typesOfValues } from "../types/gtypes.js";
import { gtypeOfEntry, hostClassOf, missingSymbolError } from "../types/installed.js";
import { findState, preparePrototypes } from "../lifetime/wrappers.js";

/** A constructor over an existing prototype. It has its GType's name, as node-gtk's registerClass() expects. */
function makeClass(
  entry: Entry,
  type: TypeInfo | undefined,
  prototype: object,
  make: (cls: BoundClass, args: unknown[]) => object,
): BoundClass {
  const cls = constructible((target, args) => {
    if (!target) throw new TypeError(`${entry.label} is a class: call it with new`);
    return make(target, args);
  });
  cls.prototype = prototype;
  defineMethod(prototype, "constructor", cls);
  if (type && gtypeOfPrototype(prototype) === undefined) markPrototype(prototype, type.gtype);
  return named(type?.facts.name ?? entry.name, cls);
}

function refusing(error: () => Error): () => never {
  return () => {
    throw error();
  };
}

function bindClass(entry: Entry<ClassSpec>, type: TypeInfo): BoundClass {
  const boundParent = type.lineage.slice(1).find((level) => level.entry?.spec.kind === "class")?.entry;
  const parent = boundParent && (valueOf(boundParent) as BoundClass);
  // The host's wrapper of a GParamSpec has no class, so these are Girder's own.
  const prototype = type.isA("GParam")
    ? (Object.create(parent?.prototype ?? Object.prototype) as object)
    : hostClassOf(entry)!.prototype;
  preparePrototypes(type.parent, Object.getPrototypeOf(prototype));
  const make = type.isA("GObject")
    ? construct
    : (made: BoundClass, args: unknown[]): object => {
        const maker: unknown = made === cls && entry.spec.construct && Reflect.get(cls, entry.spec.construct);
        if (typeof maker === "function") return maker(...args) as object;
        throw new TypeError(`${entry.label} cannot be made with new: use one of its static functions`);
      };
  const cls: BoundClass = makeClass(entry, type, prototype, make);
  if (parent) Object.setPrototypeOf(cls, parent);
  addInterfaceMembers(type, prototype);
  addOwnMembers(entry, type, prototype);
  if (!type.isA("GParam")) addHostMembers(entry.namespace.spec.name, entry.name, prototype);
  return cls;
}

function bindInterface(entry: Entry<InterfaceSpec>, type: TypeInfo): BoundClass {
  const refuse = refusing(() => new TypeError(`${entry.label} is an interface, and cannot be made with new`));
  const cls = makeClass(entry, type, {}, refuse);
  addOwnMembers(entry, type, cls.prototype);
  addHostMembers(entry.namespace.spec.name, entry.name, cls.prototype);
  defineMethod(cls, Symbol.hasInstance, (value: unknown) => findState(value)?.type.isA(type.facts.name) ?? false);
  return cls;
}

function bindRecord(entry: Entry<RecordSpec>, type: TypeInfo | undefined, hostClass: HostClass): BoundClass {
  const { prototype } = hostClass;
  if (!type) pinUnregisteredRecord(hostClass);
  const cls = makeClass(entry, type, prototype, (_, args) => constructRecord(entry, args));
  addFields(entry, prototype);
  for (const [name, spec] of Object.entries(entry.spec.methods ?? {}))
    defineMethod(prototype, name, recordMethod(entry, name, spec));
  addHostMembers(entry.namespace.spec.name, entry.name, prototype);
  // The wrapper frees the record. The host's versions of these would leave it pointing at nothing.
  for (const name of ["free", "unref"])
    if (name in prototype && !entry.spec.methods?.[name]) defineMethod(prototype, name, () => undefined);
  return cls;
}

function bindEnum({ members, errorDomain }: EnumSpec): object {
  const values = { ...members };
  for (const [name, value] of Object.entries(members)) {
    if (!Object.hasOwn(values, value)) Object.defineProperty(values, value, { value: name });
  }
  if (errorDomain) setErrorDomain(values, errorDomain);
  return values;
}

/** Stands for a type that the installed library lacks: naming it is harmless, and any use says what it needs. */
function bindMissing(entry: Entry, since: string | undefined): BoundClass {
  const refuse = refusing(() => missingSymbolError(entry.label, entry.namespace, since));
  const cls = makeClass(entry, undefined, {}, refuse);
  missingTypes.set(cls, refuse);
  return cls;
}

function bindType(entry: Entry, type: TypeInfo | undefined): object {
  const { spec } = entry;
  if (spec.kind === "enum" || spec.kind === "flags") return bindEnum(spec);
  if (spec.kind === "class" && type) return bindClass({ ...entry, spec }, type);
  if (spec.kind === "interface" && type) return bindInterface({ ...entry, spec }, type);
  const hostClass = spec.kind === "record" && hostClassOf(entry);
  if (spec.kind === "record" && hostClass) return bindRecord({ ...entry, spec }, type, hostClass);
  return bindMissing(entry, (spec as { since?: string }).since);
}

export function bindSymbol(entry: Entry): unknown {
  const { spec, namespace } = entry;
  if (spec.kind === "callback") return undefined;
  if (spec.kind === "function") return staticFunction(namespace, entry.name, spec);
  const gtype = gtypeOfEntry(entry);
  const type = gtype ? typeInfo(gtype) : undefined;
  const value = bindType(entry, type);
  if (type) typesOfValues.set(value, type);
  for (const [name, callable] of Object.entries<CallableSpec>(spec.statics ?? {})) {
    defineMethod(value, name, staticFunction(namespace, name, callable, entry));
  }
  return value;
}
