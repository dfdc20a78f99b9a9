/* Puts the members of classes and interfaces on the host's prototypes. */
import { instanceMethod } from "./callables.js";
import { defineMethod } from "./define.js";
import { addAccessors } from "./properties.js";
import type { ObjectEntry, TypeInfo } from "../types/gtypes.js";
import { chainUpMethod, VIRTUAL_PREFIX } from "./virtuals.js";

export function addOwnMembers(entry: ObjectEntry, type: TypeInfo, prototype: object): void {
  const { methods = {}, virtuals = {} } = entry.spec;
  addAccessors(entry, type, prototype);
  for (const [name, spec] of Object.entries(methods))
    defineMethod(prototype, name, instanceMethod(entry, type, name, spec));
  for (const name of Object.keys(virtuals))
    defineMethod(prototype, VIRTUAL_PREFIX + name, chainUpMethod(entry, type, name));
}
