import { attribute, attributeNode, type UiElement } from "../tree.js";
import { legacyChildAdvice } from "./legacy-tags.js";
import { isBuiltFromClass, type Scope } from "./scope.js";
import { checkAttributes } from "./shape.js";
import { didYouMean, isSurelySlip, oneOf, quote } from "./suggest.js";
import { CHILD_TYPES, INTERNAL_CHILDREN } from "./tag-shapes.js";
import type { ObjectTypeInfo } from "./type-source.js";

/** Checks the tag of a `<child>`. Returns false if what it holds is not worth checking. */
export function checkChildTag(scope: Scope, element: UiElement, container: ObjectTypeInfo): boolean {
  const { report } = scope;
  checkAttributes(report, element, { optional: ["type", "internal-child"] });
  const legacy = legacyChildAdvice(element, container);
  if (legacy) {
    report.error(element.start, legacy);
    return false;
  }
  const internal = attributeNode(element, "internal-child");
  // Any class may have internal children that no GIR lists, so only a slip is reported.
  const meant = internal && INTERNAL_CHILDREN.find((name) => isSurelySlip(internal.value, name));
  if (meant && !INTERNAL_CHILDREN.includes(internal.value) && !container.open && !report.options.loading) {
    report.error(internal.valueStart, `Unknown internal child ${quote(internal.value)}. Did you mean "${meant}"?`);
  }

  const object = element.children.find((child) => child.name === "object");
  if (!object) return true;

  // GTK aborts the process on this.
  if (!container.open && !container.isA("GtkBuildable") && !container.isA("GListStore")) {
    const advice = container.property("child") ? 'Use <property name="child">.' : "Set the object as a <property>.";
    report.error(element.start, `${container.name} takes no <child>. ${advice}`);
  }

  const type = attributeNode(element, "type");
  const known = Object.hasOwn(CHILD_TYPES, container.name) ? CHILD_TYPES[container.name] : undefined;
  if (known && isBuiltFromClass(object, element)) checkIsWidget(scope, object, container);
  if (type && known && !known.includes(type.value)) {
    const choices = known.length > 0 ? ` Use ${oneOf(known)}.` : " Remove the attribute.";
    // Some classes complain of an unknown type and some ignore it, but none puts the child where it was meant to go.
    const message = `${container.name} has no child type ${quote(type.value)}.${didYouMean(type.value, known, choices)}`;
    report.warning(type.valueStart, message);
  }
  return true;
}

/** For the containers that take only widgets, event controllers and their own kind of page. */
function checkIsWidget({ report, types }: Scope, object: UiElement, container: ObjectTypeInfo): void {
  const type = attribute(object, "type-func") === undefined ? types.findObject(attribute(object, "class")) : undefined;
  if (!type || type.open || ["GtkWidget", "GtkEventController", `${container.name}Page`].some((name) => type.isA(name)))
    return;
  const advice = "Set it as a <property>, or put it directly in <interface>.";
  report.error(object.start, `A ${type.name} is no widget, so it cannot be a child of a ${container.name}. ${advice}`);
}
