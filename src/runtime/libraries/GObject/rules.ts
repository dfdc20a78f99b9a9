import type GObject from "girder-gtk/gi/GObject";
import type { Checks, Fault } from "../../checks/check.js";
import { describe } from "../../errors/describe.js";
import { addon } from "../../host/addon.js";
import { stateOf } from "../../lifetime/wrappers.js";
import { findProperty } from "../../members/properties.js";
import { typeOfClass } from "../../types/classes.js";
import { type TypeInfo, typeInfo } from "../../types/gtypes.js";

const BIDIRECTIONAL = 1;

export const typeGiven = (type: unknown): TypeInfo => (typeof type === "bigint" ? typeInfo(type) : typeOfClass(type)!);

function lacks(type: TypeInfo, name: unknown): Fault {
  const isMissing = typeof name === "string" && !addon.findProperty(type.gtype, name);
  return isMissing && `${type.label} has no property ${describe(name)}`;
}

/** For a property that C is about to write on its own, whenever something else changes. */
export function bindingTo(object: object, name: string): Fault {
  const { type } = stateOf(object, "");
  const check = findProperty(type, name)?.check;
  check?.guard();
  return lacks(type, name) || check?.refusal;
}

export const gobjectChecks = (): Checks => ({
  binding(source: object, from: string, target: object, to: string, flags: number) {
    const sourceFault = flags & BIDIRECTIONAL ? bindingTo(source, from) : lacks(stateOf(source, "").type, from);
    return sourceFault || bindingTo(target, to);
  },
  boundProperty: (_, object: object, property: string | GObject.ParamSpec) =>
    bindingTo(object, typeof property === "string" ? property : property.name),
  propertyOfType: (_, type: unknown, name: string) => lacks(typeGiven(type), name),
  propertyName: (_, name: unknown) =>
    typeof name === "string" && !/^[A-Za-z][\w-]*$/.test(name) && `${describe(name)} is not a property's name`,
  enumType: (_, type: unknown) => typeGiven(type).facts.fundamental !== "GEnum" && `${describe(type)} is not an enum`,
});
