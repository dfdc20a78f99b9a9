/* From classes to GTypes and back. */
import { extendsObjectClass, gtypeOfPrototype } from "../host/wrappers.js";
import type { BoundClass } from "./extension.js";
import { gtypeNamed, missingTypes, type TypeInfo, typeInfo, typesOfValues } from "./gtypes.js";
import { valueOf } from "./namespaces.js";

let registerSubclass: ((cls: BoundClass) => TypeInfo) | undefined;

export function registerSubclassesWith(register: (cls: BoundClass) => TypeInfo): void {
  registerSubclass = register;
}

/** A class of the bindings or of the host, or one that is registered already. */
export function knownType(cls: object & { prototype?: object }): TypeInfo | undefined {
  missingTypes.get(cls)?.();
  const gtype = cls.prototype && gtypeOfPrototype(cls.prototype);
  return typesOfValues.get(cls) ?? (gtype === undefined ? undefined : typeInfo(gtype));
}

/** The type of a class, interface, record or enum. A subclass is registered if need be. */
export function typeOfClass(value: unknown): TypeInfo | undefined {
  if (typeof value !== "function" && (typeof value !== "object" || value === null)) return undefined;
  const known = knownType(value);
  if (known || typeof value !== "function") return known;
  return extendsObjectClass(value.prototype) ? registerSubclass?.(value as BoundClass) : undefined;
}

/** The class, interface, record or enum of a loaded namespace, or a registered subclass. */
export function classOfGType(gtype: bigint): object | undefined {
  const type = gtype ? typeInfo(gtype) : undefined;
  return type?.scriptClass ?? (type?.entry && (valueOf(type.entry) as object));
}

export function classNamed(typeName: string): object | undefined {
  return classOfGType(gtypeNamed(typeName));
}
