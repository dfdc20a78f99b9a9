import { attribute, attributeNode, childrenNamed, dashed, textOffset, type UiElement } from "../tree.js";
import { legacyTagAdvice } from "./legacy-tags.js";
import { resolveProperty } from "./members.js";
import { openType } from "./open-type.js";
import { checkPropertyText, type Owner } from "./properties.js";
import type { Report } from "./report.js";
import type { Scope } from "./scope.js";
import { checkAttributes, reportMisplaced } from "./shape.js";
import { closest, oneOf, quote } from "./suggest.js";
import { CUSTOM_TAGS, type TagShape } from "./tag-shapes.js";
import type { ObjectTypeInfo } from "./type-source.js";
import { checkMember } from "./values.js";

/** The relations whose value is an id. The others are numbers and text. */
const REFERRING = /^(active-descendant|controls|details|error-message|owns|flow-.*|.*-by|.*-for)$/;

const ACCESSIBLE_ENUMS: Readonly<Record<string, string>> = {
  property: "GtkAccessibleProperty",
  relation: "GtkAccessibleRelation",
  state: "GtkAccessibleState",
};

/** Checks an element against a shape, and all below it. */
export function checkShape(report: Report, element: UiElement, shape: TagShape): void {
  const { children } = shape;
  if (!children) return;
  checkAttributes(report, element, shape);
  for (const child of element.children) {
    const legacy = legacyTagAdvice(child, element);
    if (legacy) report.error(child.start, legacy);
    else if (Object.hasOwn(children, child.name)) checkShape(report, child, children[child.name]!);
    else reportMisplaced(report, child, element, Object.keys(children));
  }
}

/**
 * Checks a tag that the owner's class reads itself. `parent` is the element that it stands in, `expected` what else
 * could stand there, and `container` the object that the owner is a child of.
 */
export function checkCustomTag(
  scope: Scope,
  element: UiElement,
  place: { owner: Owner; parent: UiElement; expected: readonly string[]; container?: Owner | undefined },
): void {
  const { report } = scope;
  const { owner, parent, container } = place;
  const legacy = legacyTagAdvice(element, parent);
  if (legacy) return report.error(element.start, legacy);

  const tables = Object.entries(CUSTOM_TAGS);
  const own = tables.flatMap(([name, tags]) => (owner.type.isA(name) ? Object.entries(tags) : []));
  const shape = own.findLast(([name]) => name === element.name)?.[1];
  const forChild = parent.name === "child";
  if (forChild && Object.hasOwn(CUSTOM_TAGS.GtkWidget!, element.name)) {
    return report.error(element.start, `<${element.name}> cannot stand in <child>. Move it into the <object>.`);
  }
  if (shape) {
    checkShape(report, element, shape);
    return checkMeaning(scope, element, container);
  }

  // Any other library, and any app, may have tags of its own.
  const expected = [...place.expected, ...(forChild ? [] : own.map(([name]) => name))];
  const familiar = !owner.type.open && /^(Gtk(?!Source)|Adw|G[A-Z])/.test(owner.type.name);
  if (!familiar && (report.options.loading || closest(element.name, expected) === undefined)) return;
  const takers = tables.filter(([, tags]) => Object.hasOwn(tags, element.name)).map(([name]) => name);
  if (takers.length === 0) return reportMisplaced(report, element, parent, expected);
  if (familiar) {
    report.error(element.start, `${owner.type.name} takes no <${element.name}>. It is for a ${oneOf(takers)}.`);
  }
}

function checkMeaning(scope: Scope, element: UiElement, container: Owner | undefined): void {
  const { name, children } = element;
  if (name === "layout") checkLayout(scope, element, container);
  else if (name === "accessibility") children.forEach((child) => checkAccessible(scope, child));
  else if (name === "widgets") children.forEach((child) => scope.resolveAttribute(child, "name"));
  else if (name === "setter") checkSetter(scope, element);
  else if (name === "action-widgets") {
    for (const child of childrenNamed(element, "action-widget")) scope.resolve(child.text, textOffset(child));
  } else if (name === "columns") {
    for (const type of children.map((child) => attributeNode(child, "type"))) {
      if (type) scope.types.resolve(type.value, type.valueStart);
    }
  }
}

function checkLayout(scope: Scope, element: UiElement, container: Owner | undefined): void {
  const type = container && layoutChildOf(scope, container);
  if (!type) return;
  for (const child of childrenNamed(element, "property")) {
    const node = attributeNode(child, "name");
    const property = node && resolveProperty(scope, type, node);
    if (property) checkPropertyText(scope, child, `${type.name}.${dashed(node.value)}`, property);
  }
}

/** The class that holds the layout properties of a container's children. */
function layoutChildOf(scope: Scope, { element, type }: Owner): ObjectTypeInfo | undefined {
  const property = childrenNamed(element, "property").find((child) => {
    return dashed(attribute(child, "name") ?? "") === "layout-manager";
  });
  if (property) {
    const inline = property.children[0];
    const manager = inline ? attribute(inline, "class") : scope.ids.get(property.text.trim())?.type;
    return scope.types.findObject(`${manager}Child`);
  }
  const container = ["GtkGrid", "GtkOverlay", "GtkFixed"].find((name) => type.isA(name));
  const child = container && scope.types.findObject(`${container}LayoutChild`);
  // A class from elsewhere may have swapped its layout manager.
  return child && type.open ? openType(child.name, child) : child || undefined;
}

function checkAccessible(scope: Scope, element: UiElement): void {
  const node = attributeNode(element, "name");
  const type = Object.hasOwn(ACCESSIBLE_ENUMS, element.name) && scope.types.find(ACCESSIBLE_ENUMS[element.name]);
  if (!node || !type || type.kind !== "enum" || /^\d+$/.test(node.value)) return;
  const other = Object.entries(ACCESSIBLE_ENUMS).find(([, name]) => {
    const candidate = scope.types.find(name);
    return candidate?.kind === "enum" && candidate.values.some(({ nick }) => nick === node.value);
  })?.[0];
  if (other && !type.values.some(({ nick }) => nick === node.value)) {
    return scope.report.error(element.start, `${quote(node.value)} is no accessible ${element.name}. Use <${other}>.`);
  }
  checkMember(scope, { text: node.value, offset: node.valueStart, label: `An accessible ${element.name}` }, type);
  if (element.name === "relation" && REFERRING.test(node.value)) scope.resolve(element.text, textOffset(element));
}

function checkSetter(scope: Scope, element: UiElement): void {
  const target = scope.resolveAttribute(element, "object");
  const type = target?.approximate ? undefined : scope.types.findObject(target?.type);
  const node = attributeNode(element, "property");
  const property = type && node && resolveProperty(scope, type, node);
  // An empty setter unsets the property.
  if (property && element.text !== "") checkPropertyText(scope, element, `${type.name}.${node.value}`, property);
}
