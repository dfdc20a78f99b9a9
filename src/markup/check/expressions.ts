import { attribute, attributeNode, dashed, type UiElement } from "../tree.js";
import { functionUse } from "./functions.js";
import { resolveProperty } from "./members.js";
import { checkDefinedBefore, checkObjectText } from "./references.js";
import type { ExpressionType } from "./result.js";
import type { Scope } from "./scope.js";
import { checkAttributes, contents, parseBoolean, reportMisplaced } from "./shape.js";
import type { TypeInfo } from "./type-source.js";
import { isObjectType } from "./types.js";
import { checkScalar, isLiteral, valueOf } from "./values.js";

export const EXPRESSIONS: readonly string[] = ["lookup", "closure", "constant", "try"];

/** The attributes of `<constant>` that GTK 4.0 lacks, each with the minor version that brought it. */
const NEWER_ATTRIBUTES: Readonly<Record<string, number>> = { translatable: 20, context: 20, comments: 20, initial: 22 };

const UNKNOWN: ExpressionType = { type: undefined };

export interface ExpressionSite {
  /** The type of the object that the expression is evaluated for. */
  readonly self: string | undefined;
  /** GTK makes the expression as it reads it, not at the end of the file. */
  readonly immediate: boolean;
}

/** Checks the expressions in an element that takes at most `limit` of them. */
export function checkExpressions(scope: Scope, parent: UiElement, site: ExpressionSite, limit = 1): ExpressionType[] {
  const types: ExpressionType[] = [];
  for (const child of contents(parent)) {
    if (!EXPRESSIONS.includes(child.name)) reportMisplaced(scope.report, child, parent, limit > 0 ? EXPRESSIONS : []);
    else if (types.length < limit) types.push(checkExpression(scope, child, site));
    else if (limit === 0) reportMisplaced(scope.report, child, parent, []);
    else scope.report.error(child.start, `<${parent.name}> takes one expression. Combine several with a <closure>.`);
  }
  return types;
}

function checkExpression(scope: Scope, element: UiElement, site: ExpressionSite): ExpressionType {
  const node = attributeNode(element, "type");
  const type = node && scope.types.resolve(node.value, node.valueStart);
  if (element.name === "lookup") return checkLookup(scope, element, site);
  if (element.name === "closure") {
    checkClosure(scope, element, site);
    return { type: node?.value };
  }
  if (element.name === "try") return checkTry(scope, element, site);

  const { report } = scope;
  checkAttributes(report, element, { optional: ["type", ...Object.keys(NEWER_ATTRIBUTES)] });
  for (const { name, start } of element.attributes) {
    if (Object.hasOwn(NEWER_ATTRIBUTES, name)) requireGtk(scope, NEWER_ATTRIBUTES[name]!, start, `<constant ${name}>`);
  }
  checkExpressions(scope, element, site, 0);
  if (parseBoolean(attribute(element, "initial") ?? "")) {
    if (!node) report.error(element.start, "An initial value needs a type attribute.");
    return { type: node?.value };
  }
  if (!node) return referTo(scope, element, element.text, site);
  if (type && isLiteral(element)) checkTypedConstant(scope, element, site, type);
  return { type: node.value, nonNull: true };
}

function requireGtk({ report }: Scope, minor: number, offset: number, what: string): void {
  if (!report.hasGtk(minor))
    report.error(offset, `${what} needs GTK 4.${minor}, and this is for ${report.gtkVersion}.`);
}

/** It gives the value of the first of its expressions that has one. */
function checkTry(scope: Scope, element: UiElement, site: ExpressionSite): ExpressionType {
  requireGtk(scope, 22, element.start, "<try>");
  checkAttributes(scope.report, element, {});
  const choices = checkExpressions(scope, element, site, Infinity);
  const [first] = choices;
  if (!first)
    scope.report.fatal(element.start, "<try> needs the expressions to try: <lookup>, <closure> or <constant>.");
  const types = choices.flatMap(({ type }) => scope.types.find(type) ?? []);
  const other = types.find((type) => type.name !== types[0]!.name && !(isObjectType(type) && isObjectType(types[0])));
  if (other) {
    scope.report.fatal(
      element.start,
      `<try> needs one type throughout, and has a ${types[0]!.name} and a ${other.name}.`,
    );
  }
  if (!first || choices.some(({ type }) => type !== first.type)) return UNKNOWN;
  return { type: first.type, nonNull: choices.every(({ nonNull }) => nonNull) };
}

function checkLookup(scope: Scope, element: UiElement, site: ExpressionSite): ExpressionType {
  const { report } = scope;
  checkAttributes(report, element, { required: ["name"], optional: ["type"] });
  const [inner] = checkExpressions(scope, element, site);
  const from = inner ?? (element.text.trim() ? referTo(scope, element, element.text.trim(), site) : undefined);
  const declared = attribute(element, "type");
  if (!from && declared === undefined) {
    report.error(element.start, "<lookup> needs a type attribute, or an id or an expression inside it.");
  }

  const owner = scope.types.find(declared ?? from?.type);
  const name = attributeNode(element, "name");
  if (!owner || !name) return UNKNOWN;
  if (!isObjectType(owner)) {
    report.error(name.valueStart, `A ${owner.name} has no properties to look up. Use a <closure>.`);
    return UNKNOWN;
  }
  // An id gives GTK the object's real class, which for a template or an internal child may have more properties.
  const target = declared === undefined && !inner ? scope.ids.get(element.text.trim()) : undefined;
  if (target?.approximate && !owner.property(dashed(name.value))) return UNKNOWN;
  const property = resolveProperty(scope, owner, name);
  if (!property) return UNKNOWN;
  if (!property.readable) report.error(name.valueStart, `${owner.name}.${name.value} cannot be read.`);
  return { type: property.type, nonNull: property.nonNull ?? false, property: dashed(name.value) };
}

function checkClosure(scope: Scope, element: UiElement, site: ExpressionSite): void {
  checkAttributes(scope.report, element, { required: ["type", "function"], optional: ["object", "swapped"] });
  const use = functionUse(scope, element, "function", site.self);
  const parameters = checkExpressions(scope, element, site, Infinity);
  const returns = attribute(element, "type");
  if (use && returns !== undefined) scope.report.closures.push({ ...use, parameters, returns });
}

function checkTypedConstant(scope: Scope, element: UiElement, site: ExpressionSite, type: TypeInfo): void {
  const value = valueOf(element, "The constant");
  if (!isObjectType(type)) return checkScalar(scope, value, type.name);
  const target = checkObjectText(scope, element, value, type);
  if (site.immediate) checkDefinedBefore(scope, target, element, value);
}

function referTo(scope: Scope, element: UiElement, id: string, site: ExpressionSite): ExpressionType {
  const value = valueOf(element, "The expression");
  const target = scope.resolve(id, value.offset);
  if (site.immediate) checkDefinedBefore(scope, target, element, value);
  return { type: target?.type, nonNull: true };
}
