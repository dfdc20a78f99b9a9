import { markupOf, markupRows } from "../../../gir/markup.js";
import { attribute, attributeNode, isBuiltFromClass, type UiElement } from "../tree.js";
import { legacyChildAdvice } from "./legacy-tags.js";
import { checkAdoption, type Owner } from "./rules.js";
import type { Scope } from "./scope.js";
import { checkAttributes, contents } from "./shape.js";
import { didYouMean, isSurelySlip, oneOf, quote } from "./suggest.js";
import type { ObjectTypeInfo } from "./type-source.js";

/** Checks the tag of a `<child>`. Returns false if what it holds is not worth checking. */
export function checkChildTag(scope: Scope, element: UiElement, owner: Owner): boolean {
  const { report } = scope;
  const container = owner.type;
  checkAttributes(report, element, { optional: ["type", "internal-child"] });
  const legacy = legacyChildAdvice(element, container);
  if (legacy) {
    report.error(element.start, legacy);
    return false;
  }
  checkInternalName(scope, element, container);
  const objects = contents(element).filter((child) => child.name === "object");
  const object = objects.at(-1);
  if (!object) return true;
  if (objects.length > 1)
    report.warning(objects[0]!.start, "GTK adds only the last <object> of a <child>. Give each its own.");

  const { childTypes, trailingChildType } = markupOf(container);
  // A class of the app unparents its children itself.
  const isExposed =
    container.name.startsWith("Gtk") && scope.types.findObject(attribute(object, "class"))?.isA("GtkWidget");
  const takesNoChild = isExposed ? markupOf(container).takesNoChild : undefined;
  if (takesNoChild || (!container.open && !container.isA("GtkBuildable") && !container.isA("GListStore"))) {
    const advice = container.property("child") ? 'Use <property name="child">.' : "Set the object as a <property>.";
    report.fatal(element.start, `${container.name} takes no <child>. ${takesNoChild ?? advice}`);
    return true;
  }
  if (isBuiltFromClass(object, element)) checkAdded(scope, object, owner, attribute(element, "type"));

  const type = attributeNode(element, "type");
  if (!type) scope.filled.add(owner.element);
  else if (type.value === trailingChildType && !scope.filled.has(owner.element)) {
    report.fatal(
      element.start,
      `A ${type.value} belongs to the page before it, and there is none. Put the page first.`,
    );
  } else if (childTypes && !childTypes.includes(type.value)) {
    const choices = childTypes.length > 0 ? ` Use ${oneOf(childTypes)}.` : " Remove the attribute.";
    // Some classes complain of an unknown type and some ignore it, but none puts the child where it was meant to go.
    const advice = didYouMean(type.value, childTypes, choices);
    report.warning(type.valueStart, `${container.name} has no child type ${quote(type.value)}.${advice}`);
  }
  return true;
}

/** Any class may have internal children that no GIR lists, so only a slip is reported, or what would crash. */
function checkInternalName({ report, lostInternals }: Scope, element: UiElement, container: ObjectTypeInfo): void {
  const node = attributeNode(element, "internal-child");
  const isLost = lostInternals.has(element);
  if (!node || (!isLost && (container.open || report.options.loading))) return;
  const names = markupRows().flatMap(([, { internalChildren = {} }]) => Object.keys(internalChildren));
  const meant = !names.includes(node.value) && names.find((name) => isSurelySlip(node.value, name));
  const message = `Unknown internal child ${quote(node.value)}.${meant ? ` Did you mean "${meant}"?` : ""}`;
  if (meant || isLost) report.fatal(node.valueStart, message);
}

function checkAdded(scope: Scope, object: UiElement, owner: Owner, place: string | undefined): void {
  const container = owner.type;
  const name = attribute(object, "type-func") === undefined ? attribute(object, "class") : undefined;
  const type = scope.types.findObject(name);
  const pageOf = type && markupOf(type).pageOf;
  if (!container.isA("GtkWidget")) {
    const { madeOf: kind } = markupOf(container);
    if (!kind || !type || type.open) return;
    if (type.isA(kind)) scope.links.push({ from: owner.element, to: object, kind, label: "<child>" });
    else
      scope.report.fatal(
        object.start,
        `The children of a ${container.name} are each a ${kind}, and this is a ${type.name}.`,
      );
  } else if (!type || type.isA("GtkWidget") || (pageOf && container.isA(pageOf))) {
    checkAdoption(scope, owner, { type: name, element: object }, "<child>");
  } else if (!type.open && place !== undefined && place === markupOf(container).uncheckedChildType) {
    scope.report.fatal(
      object.start,
      `The ${place} of a ${container.name} must be a widget, and this is a ${type.name}.`,
    );
  } else if (!type.open && !type.isA("GtkEventController") && markupOf(container).childTypes) {
    const advice = pageOf ? `It belongs in a ${pageOf}.` : "Set it as a <property>, or put it directly in <interface>.";
    const message = `A ${type.name} is no widget, so GTK does not add it to a ${container.name}. ${advice}`;
    scope.report.warning(object.start, message);
  }
}
