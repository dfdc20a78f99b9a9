import { requireType } from "../bridge/checks.js";
import { componentOf, isPresent, slots, type AnyChild } from "../core/adoption.js";

/** Says where in `component(Class, props, children)` a child goes, as `<child type>` does. Returns the child. */
export function slot<C extends AnyChild>(name: string, child: C): C {
  requireType("slot: the name", name, "string");
  if (isPresent(child)) slots.set(componentOf("slot", child), name);
  return child;
}
