/* Puts the members of classes and interfaces on node-gtk's prototypes, in place of its own. */
import { instanceMethod } from "./callables.js";
import { defineMethod } from "./members.js";
import { propertyAccessor } from "./properties.js";
import { valueOf } from "./registry.js";
import type { ObjectEntry, TypeInfo } from "./type-info.js";
import { chainUpMethod, VIRTUAL_PREFIX } from "./virtuals.js";

export function addOwnMembers(entry: ObjectEntry, type: TypeInfo, prototype: object): void {
  const { properties = {}, methods = {}, virtuals = {} } = entry.spec;
  for (const [name, { accessor }] of Object.entries(properties)) {
    if (accessor)
      Object.defineProperty(prototype, accessor, propertyAccessor(type, name, `${entry.label}.${accessor}`));
  }
  for (const [name, spec] of Object.entries(methods))
    defineMethod(prototype, name, instanceMethod(entry, type, name, spec));
  for (const name of Object.keys(virtuals))
    defineMethod(prototype, VIRTUAL_PREFIX + name, chainUpMethod(entry, type, name));
}

/** Call it before adding the class's own members, which come first, as do inherited ones. */
export function addInterfaceMembers(type: TypeInfo, prototype: object): void {
  const inherited = Object.getPrototypeOf(prototype) as object;
  for (const { entry } of type.interfaces) {
    if (entry) copyInterfaceMembers((valueOf(entry) as { prototype: object }).prototype, prototype, inherited);
  }
}

export function copyInterfaceMembers(members: object, prototype: object, inherited: object): void {
  for (const key of Reflect.ownKeys(members)) {
    if (key === "constructor" || key === "__gtype__") continue;
    // node-gtk copies an interface's members to every class, over the inherited ones.
    if (key in inherited) Reflect.deleteProperty(prototype, key);
    else Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(members, key) as PropertyDescriptor);
  }
}
