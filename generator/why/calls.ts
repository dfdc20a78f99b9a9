import type { CallableSpec, PropertySpec, SymbolSpec } from "../../src/runtime/spec.js";
import type { Declared } from "./declarations.js";

/* What the runtime does for a declared name, as the `.js` has it. */

const ACCESS: Readonly<Record<NonNullable<PropertySpec["access"]>, string>> = {
  "read-only": "read-only",
  "write-only": "write-only",
  "construct-only": "construct-only",
  "construct-write-only": "construct-only, and cannot be read",
};

const BY_HAND = "Girder's runtime provides it.";

function own<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Methods and statics, by their JavaScript name. */
export function callablesOf(spec: SymbolSpec | undefined): [string, CallableSpec][] {
  if (!spec || spec.kind === "function" || spec.kind === "callback") return [];
  return [...Object.entries(("methods" in spec && spec.methods) || {}), ...Object.entries(spec.statics ?? {})];
}

function aboutCall({ c, finish, throws }: CallableSpec): string[] {
  return [
    `It calls ${c}().`,
    ...(finish ? [`Without its callback, it returns a promise of what ${finish.owner}.${finish.name} returns.`] : []),
    ...(throws ? ["It throws a GError if it fails."] : []),
  ];
}

function aboutProperty(name: string, { access, accessor, getter, setter }: PropertySpec): string[] {
  const reads = access?.includes("write-only") ? [] : [`read with ${getter ?? "g_object_get_property"}()`];
  const writes = access && access !== "write-only" ? [] : [`written with ${setter ?? "g_object_set_property"}()`];
  const calls = [...reads, ...writes].join(" and ");
  return [
    `It is the property "${name}", which is ${access ? ACCESS[access] : "readable and writable"}.`,
    ...(calls ? [`It is ${calls}.`] : []),
    accessor ? `Its accessor is ${accessor}.` : "It has no accessor of its own: use getProperty and setProperty.",
  ];
}

export function aboutSymbol(spec: SymbolSpec | undefined): string[] {
  if (spec?.kind === "function") return aboutCall(spec);
  if (!spec || spec.kind === "callback") return [];
  const refusal = spec.kind === "class" && spec.notConstructible;
  return [
    ...(spec.gtype ? [`Its GType is ${spec.gtype}.`] : []),
    ...(refusal ? [`\`new\` is refused: ${refusal}.`] : []),
  ];
}

export function aboutMember(owner: SymbolSpec | undefined, { name, kind }: Declared): string[] {
  if (kind === "signal") return [`Connect to it with on("${name}", handler).`];
  const calls = callablesOf(owner).filter(([key]) => key === name || `_${key}` === name);
  if (kind === "member" && calls.length) return calls.flatMap(([, spec]) => aboutCall(spec));
  switch (owner?.kind) {
    case "class":
    case "interface": {
      const properties = Object.entries(owner.properties ?? {});
      const property = properties.find(([key, { accessor }]) => name === (kind === "property" ? key : accessor));
      if (property) return aboutProperty(...property);
      const virtual = name.startsWith("virtual_") && own(owner.virtuals, name.slice("virtual_".length));
      return [virtual ? `A subclass that overrides it fills the slot ${virtual.slot}.` : BY_HAND];
    }
    case "record": {
      const field = own(owner.fields, name);
      return [field ? `It is the field ${field.field} of the C struct.` : BY_HAND];
    }
    case "enum":
    case "flags":
      return Object.hasOwn(owner.members, name) ? [`Its value is ${owner.members[name]}.`] : [];
    default:
      return [BY_HAND];
  }
}
