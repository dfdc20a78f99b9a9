import type { PropertySpec, TypeSpec } from "../../src/runtime/spec.js";
import type { Property } from "../parse/model.js";
import type { BoundCallable } from "./callables.js";
import { flag, type Context } from "./context.js";
import { dashed, memberName } from "./names.js";
import type { PropertyPlan, ValuePlan } from "./plan.js";
import { correctedType, resolveType, type ResolvedType } from "./resolve-type.js";
import { isString } from "./scalars.js";
import { orSkip, skip, Skip } from "./skip.js";
import { arrayOf } from "./value.js";

/** A method that reads or writes a property. */
interface Accessor {
  readonly c: string;
  readonly value: ValuePlan;
  /** The GIR links it to the property, and its name agrees: links alone are too often wrong. */
  readonly certain: boolean;
}

function sameType(a: TypeSpec, b: TypeSpec): boolean {
  return typeof a === "string" ? a === b : JSON.stringify(a) === JSON.stringify(b);
}

function findAccessor(
  methods: readonly BoundCallable[],
  link: string | undefined,
  usualNames: readonly string[],
  valueOf: (method: BoundCallable) => ValuePlan | undefined,
): Accessor | undefined {
  const isLinked = ({ source }: BoundCallable): boolean => source.name === link || source.cName === link;
  const candidates = [...methods.filter(({ source }) => usualNames.includes(source.name)), ...methods.filter(isLinked)];
  for (const method of candidates) {
    const value = method.plan.throws ? undefined : valueOf(method);
    if (value) return { c: method.plan.c, value, certain: isLinked(method) && usualNames.includes(method.source.name) };
  }
  return undefined;
}

function accessOf({ readable, writable, constructOnly }: Property): PropertySpec["access"] {
  if (!readable && !writable) skip("it can be neither read nor written");
  if (!writable) return "read-only";
  if (constructOnly) return readable ? "construct-only" : "construct-write-only";
  return readable ? undefined : "write-only";
}

function resolvePropertyType(context: Context, symbol: string, property: Property): ResolvedType {
  const resolved = orSkip(() => resolveType(context, correctedType(property.type, context.corrections.of(symbol))));
  if (resolved instanceof Skip) skip(`it ${resolved.reason}`);
  if (resolved.spec === "pointer" || resolved.entry?.definition.kind === "callback") skip("it is an untyped pointer");
  return resolved;
}

/**
 * A GIR does not say whether a property can be null. Its getter and setter do; with neither to go by, it can.
 * The accessor's name is settled later, when all methods are known.
 */
export function planProperty(
  context: Context,
  symbol: string,
  property: Property,
  methods: readonly BoundCallable[],
): PropertyPlan {
  context.admit(symbol, property);
  const patch = context.corrections.of(symbol);
  const { spec: type, depth, entry } = resolvePropertyType(context, symbol, property);
  const access = accessOf(property);
  const snake = property.name.replaceAll("-", "_");
  const alike = (value: ValuePlan | undefined): ValuePlan | undefined =>
    value && (sameType(value.type, type) || (isString(value.type) && isString(type))) ? value : undefined;
  const getter = findAccessor(methods, property.getter, [`get_${snake}`, `is_${snake}`, snake], ({ plan }) =>
    plan.params.length === 0 ? alike(plan.returns) : undefined,
  );
  const setter = findAccessor(methods, property.setter, [`set_${snake}`], ({ plan }) =>
    plan.params.length === 1 && !plan.returns && !plan.params[0]?.direction ? alike(plan.params[0]) : undefined,
  );

  const givesNull = depth > 0 && (patch.nullable ?? (getter ? getter.value.nullable === true : true));
  const takesNull = givesNull || setter?.value.nullable === true;
  const direct = (accessor: Accessor | undefined): string | undefined =>
    accessor?.certain && !patch.ownAccessors && accessor.value.type === type && !accessor.value.transfer
      ? accessor.c
      : undefined;
  // The setter cannot stand in where it refuses a null that the property takes.
  const setsAll = !takesNull || setter?.value.nullable;
  if (arrayOf(type)?.length !== undefined) skip("it is an array of unknown length");
  return {
    name: dashed(property.name),
    camelName: memberName(property.name),
    ...context.documented(symbol, property),
    type,
    access,
    nullable: flag(takesNull),
    readsNonNull: flag(takesNull && !givesNull),
    getter: property.readable ? direct(getter) : undefined,
    setter: (!access || access === "write-only") && setsAll ? direct(setter) : undefined,
    isEnum: flag(entry?.definition.kind === "enumeration"),
    item: patch.item ?? getter?.value.item,
    declared: patch.declared,
    takesAny: patch.takesAny,
  };
}
