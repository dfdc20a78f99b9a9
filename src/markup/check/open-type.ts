import type { ObjectTypeInfo } from "./type-source.js";

/** A class that is defined elsewhere. It has what its parent has, if that is known, and perhaps more. */
export function openType(name: string, parent?: ObjectTypeInfo): ObjectTypeInfo {
  return {
    kind: "class",
    name,
    open: true,
    isA: (other) => other === name || other === "GObject" || (parent?.isA(other) ?? false),
    property: (member) => parent?.property(member),
    propertyNames: () => parent?.propertyNames() ?? [],
    signal: (member) => parent?.signal(member),
    signalNames: () => parent?.signalNames() ?? [],
  };
}
