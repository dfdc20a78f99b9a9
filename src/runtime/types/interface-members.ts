import { isHostKey } from "../host/wrappers.js";
import type { TypeInfo } from "./gtypes.js";
import { valueOf } from "./namespaces.js";

/** Call it before adding the class's own members, which come first, as do inherited ones. */
export function addInterfaceMembers(type: TypeInfo, prototype: object): void {
  const inherited = Object.getPrototypeOf(prototype) as object;
  for (const { entry } of type.interfaces) {
    if (entry) copyInterfaceMembers((valueOf(entry) as { prototype: object }).prototype, prototype, inherited);
  }
}

export function copyInterfaceMembers(members: object, prototype: object, inherited: object): void {
  for (const key of Reflect.ownKeys(members)) {
    if (key === "constructor" || isHostKey(key)) continue;
    // The host copies an interface's members to every class, over the inherited ones.
    if (key in inherited) Reflect.deleteProperty(prototype, key);
    else Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(members, key) as PropertyDescriptor);
  }
}
