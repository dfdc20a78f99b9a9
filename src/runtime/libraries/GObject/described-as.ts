/* `describedAs`: the members of an object whose class no GIR describes, checked against its GType. */
import { describe } from "../../errors/describe.js";
import { addon } from "../../host/addon.js";
import { stateOf } from "../../lifetime/wrappers.js";
import { propertyAccessor, requireProperty } from "../../members/properties.js";
import { requireSignal } from "../../members/signals.js";
import { type TypeInfo, typeInfo } from "../../types/gtypes.js";
import type { Description, DescribedSignal } from "./types.js";
import { isOfType, namedTypeLabel, typeLabel } from "./value-types.js";

const LABEL = "GObject.Object.describedAs";

function checkType(gtype: bigint, declared: unknown, subject: string): void {
  const actual = typeInfo(gtype);
  if (isOfType(actual, declared, `${LABEL}: ${subject}`)) return;
  throw new TypeError(`${subject} is of the type ${typeLabel(actual)}, not ${namedTypeLabel(declared, LABEL)}`);
}

function checkSignal(type: TypeInfo, name: string, { params = [], returns }: DescribedSignal): void {
  const label = `${type.label}::${name}`;
  const facts = addon.findSignal(type.gtype, requireSignal(type, name).name);
  if (facts?.params.length !== params.length) {
    const actual = facts?.params.map((gtype) => typeLabel(typeInfo(gtype)));
    throw new TypeError(`${label} has the params [${actual?.join(", ")}], and ${params.length} are described`);
  }
  facts.params.forEach((gtype, index) => checkType(gtype, params[index], `${label}: argument ${index + 1}`));
  if (returns !== undefined) checkType(facts.returns, returns, `${label}: the result`);
}

function hasMethod(object: object, name: string): boolean {
  for (let level: object | null = object; level; level = Object.getPrototypeOf(level) as object | null) {
    const found = Object.getOwnPropertyDescriptor(level, name);
    if (found) return typeof found.value === "function";
  }
  return false;
}

export function describedAs(this: object, description: Description): object {
  const { type } = stateOf(this, LABEL);
  const isObject = typeof description === "object" && description !== null;
  const stray = isObject && Object.keys(description).find((key) => key !== "properties" && key !== "signals");
  if (!isObject || stray) {
    throw new TypeError(`${LABEL} takes { properties, signals }, got ${describe(stray || description)}`);
  }
  for (const [name, signal] of Object.entries(description.signals ?? {})) checkSignal(type, name, signal ?? {});
  for (const [key, declaration] of Object.entries(description.properties ?? {})) {
    const { name, label, valueType } = requireProperty(type, key);
    checkType(valueType, declaration?.type, label);
    if (hasMethod(this, key)) continue;
    Object.defineProperty(this, key, { ...propertyAccessor(type, name, label), enumerable: false });
  }
  return this;
}
