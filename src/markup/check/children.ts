import { attributeNode, type UiElement } from "../tree.js";
import { legacyChildAdvice } from "./legacy-tags.js";
import type { Scope } from "./scope.js";
import { checkAttributes } from "./shape.js";
import { didYouMean, oneOf, quote } from "./suggest.js";
import { CHILD_TYPES } from "./tag-shapes.js";
import type { ObjectTypeInfo } from "./type-source.js";

/** Checks the tag of a `<child>`. Returns false if what it holds is not worth checking. */
export function checkChildTag({ report }: Scope, element: UiElement, container: ObjectTypeInfo): boolean {
  checkAttributes(report, element, { optional: ["type", "internal-child"] });
  const legacy = legacyChildAdvice(element, container);
  if (legacy) {
    report.error(element.start, legacy);
    return false;
  }
  if (!element.children.some((child) => child.name === "object")) return true;

  // GTK aborts the process on this.
  if (!container.open && !container.isA("GtkBuildable") && !container.isA("GListStore")) {
    const advice = container.property("child") ? 'Use <property name="child">.' : "Set the object as a <property>.";
    report.error(element.start, `${container.name} takes no <child>. ${advice}`);
  }

  const type = attributeNode(element, "type");
  const known = Object.hasOwn(CHILD_TYPES, container.name) ? CHILD_TYPES[container.name] : undefined;
  if (type && known && !known.includes(type.value)) {
    const choices = known.length > 0 ? ` Use ${oneOf(known)}.` : " Remove the attribute.";
    // Some classes complain of an unknown type and some ignore it, but none puts the child where it was meant to go.
    const message = `${container.name} has no child type ${quote(type.value)}.${didYouMean(type.value, known, choices)}`;
    report.warning(type.valueStart, message);
  }
  return true;
}
