import { attribute, attributeNode, childrenNamed, dashed, textOffset, walk, type UiElement } from "../tree.js";
import { resolveProperty } from "./members.js";
import { openType } from "./open-type.js";
import { checkPropertyText } from "./properties.js";
import type { Owner } from "./rules.js";
import type { Scope } from "./scope.js";
import { quote } from "./suggest.js";
import type { ObjectTypeInfo } from "./type-source.js";
import { checkMember, checkScalar, isLiteral, parseInteger, valueOf } from "./values.js";

/** Where a tag stands that a class reads itself. */
export interface TagPlace {
  readonly owner: Owner;
  /** The element that it stands in: the owner's own, or a `<child>` of it. */
  readonly parent: UiElement;
  /** The object that the owner is a child of. */
  readonly container?: Owner | undefined;
}

/** The relations whose value is an id. The others are numbers and text. */
const REFERRING = /^(active-descendant|controls|details|error-message|owns|flow-.*|.*-by|.*-for)$/;

const ACCESSIBLE_ENUMS: Readonly<Record<string, string>> = {
  property: "GtkAccessibleProperty",
  relation: "GtkAccessibleRelation",
  state: "GtkAccessibleState",
};

/** The attributes that hold an enum, by their element. */
const ENUM_ATTRIBUTES: ReadonlyMap<string, readonly [attribute: string, type: string]> = new Map([
  ["mark", ["position", "GtkPositionType"]],
  ["response", ["appearance", "AdwResponseAppearance"]],
]);

/** The Pango attributes whose value is an enum. A weight may also be any number. */
const TEXT_ATTRIBUTE_ENUMS: ReadonlyMap<string, string> = new Map([
  ["style", "PangoStyle"],
  ["weight", "PangoWeight"],
  ["variant", "PangoVariant"],
  ["stretch", "PangoStretch"],
  ["gravity", "PangoGravity"],
  ["gravity-hint", "PangoGravityHint"],
  ["overline", "PangoOverline"],
  ["text-transform", "PangoTextTransform"],
]);

/** Checks the ids, names and values in one of the tags of GTK and libadwaita. */
export function checkTagContents(scope: Scope, element: UiElement, { owner, parent, container }: TagPlace): void {
  const { name, children } = element;
  if (name === "layout") checkLayout(scope, element, container);
  else if (name === "style") children.forEach((child) => checkCssClass(scope, child));
  else if (name === "accessibility") children.forEach((child) => checkAccessible(scope, child));
  else if (name === "widgets") children.forEach((child) => scope.resolveAttribute(child, "name"));
  else if (name === "attributes" && owner.type.isA("GtkCellLayout")) checkCellAttributes(scope, element, parent);
  else if (name === "attributes") children.forEach((child) => checkTextAttribute(scope, child));
  else if (name === "marks" || name === "responses") children.forEach((child) => checkEnumAttribute(scope, child));
  else if (name === "data") checkRows(scope, element, owner);
  else if (name === "setter") checkSetter(scope, element);
  else if (name === "action-widgets") {
    for (const child of childrenNamed(element, "action-widget")) scope.resolve(child.text, textOffset(child));
  } else if (name === "columns") {
    for (const type of children.map((child) => attributeNode(child, "type"))) {
      if (type) scope.types.resolve(type.value, type.valueStart);
    }
  }
}

/** GTK aborts the process on data for a column that the store does not have. */
function checkRows(scope: Scope, data: UiElement, { element, type }: Owner): void {
  const columns = childrenNamed(element, "columns").find(({ start }) => start < data.start)?.children ?? [];
  if (columns.length === 0) {
    if (!type.open) scope.report.fatal(data.start, "<data> needs <columns> before it.");
    return;
  }
  walk(data, (cell) => {
    const id = cell.name === "col" ? attributeNode(cell, "id") : undefined;
    const column = id && columns[parseInteger(id.value) ?? -1];
    if (id && !column) scope.report.fatal(id.valueStart, `The columns are numbered 0 to ${columns.length - 1}.`);
    if (column && isLiteral(cell)) checkScalar(scope, valueOf(cell, "The column"), attribute(column, "type") ?? "");
  });
}

function checkCssClass({ report }: Scope, element: UiElement): void {
  const node = attributeNode(element, "name");
  if (node?.value === "") report.fatal(node.valueStart, "The style class has no name. Give it one, or remove it.");
  else if (node?.value.startsWith(".")) {
    report.fatal(node.valueStart, `A style class has its dot only in CSS. Write ${quote(node.value.slice(1))}.`);
  }
}

function checkAttributeValue(scope: Scope, element: UiElement, name: string, type: string | undefined): void {
  const node = attributeNode(element, name);
  if (node && type) checkScalar(scope, { text: node.value, offset: node.valueStart, label: `<${element.name}>` }, type);
}

function checkEnumAttribute(scope: Scope, element: UiElement): void {
  const entry = ENUM_ATTRIBUTES.get(element.name);
  if (entry) checkAttributeValue(scope, element, ...entry);
}

function checkTextAttribute(scope: Scope, element: UiElement): void {
  checkAttributeValue(scope, element, "name", "PangoAttrType");
  if (parseInteger(attribute(element, "value") ?? "") !== undefined) return;
  checkAttributeValue(scope, element, "value", TEXT_ATTRIBUTE_ENUMS.get(attribute(element, "name") ?? ""));
}

/** They name properties of the cell renderer in the same `<child>`. */
function checkCellAttributes(scope: Scope, element: UiElement, child: UiElement): void {
  const [object] = child.name === "child" ? childrenNamed(child, "object") : [];
  const renderer = object && scope.types.findObject(attribute(object, "class"));
  for (const node of element.children.map((one) => attributeNode(one, "name"))) {
    if (node && renderer) resolveProperty(scope, renderer, node);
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
