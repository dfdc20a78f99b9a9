/* The two ways in which a property follows another: `bind-source` makes a GBinding, and `<binding>` an expression. */
import { markupOf } from "../../../gir/markup.js";
import { attribute, attributeNode, dashed, textOffset, walk, type UiElement } from "../tree.js";
import { areDisjoint, converts, isNumeric } from "./conversions.js";
import { checkExpressions } from "./expressions.js";
import { nameOf } from "./links.js";
import { resolveProperty } from "./members.js";
import { type Edge, walkEdges } from "./rings.js";
import { checkHolding, rulesOf, type Slot, takesChild } from "./rules.js";
import type { Scope, Target } from "./scope.js";
import { contents } from "./shape.js";
import { isOfGtk } from "./types.js";
import { checkScalar, parseInteger } from "./values.js";

/** A bound property, and one that it reads. Each is its object's offset and its name. */
export interface Following extends Edge<string> {
  readonly slot: Slot;
  readonly offset: number;
  /** A GBinding ignores what it causes itself, and so ends any ring. */
  readonly by: "GBinding" | "lookup" | "closure";
}

const FLAGS = { bidirectional: 1, "sync-create": 2, "invert-boolean": 4 } as const;

function hasFlag(element: UiElement, flag: keyof typeof FLAGS): boolean {
  const text = attribute(element, "bind-flags") ?? "";
  const number = parseInteger(text);
  return number === undefined ? dashed(text.toLowerCase()).includes(flag) : (number & FLAGS[flag]) !== 0;
}

/** @param slot Absent if the bound property is not known. */
export function checkBindSource(scope: Scope, element: UiElement, slot: Slot | undefined): void {
  const { report } = scope;
  const flags = attributeNode(element, "bind-flags");
  if (flags) checkScalar(scope, { text: flags.value, offset: flags.valueStart, label: "bind-flags" }, "GBindingFlags");
  const from = attributeNode(element, "bind-property");
  if (attribute(element, "bind-source") === undefined) {
    if (from) report.error(from.start, "bind-property needs bind-source: the id of the object to follow.");
    return;
  }

  if (slot) noteBound(scope, slot);
  const target = scope.resolveAttribute(element, "bind-source");
  const type = scope.types.findObject(target?.type);
  const node = from ?? (slot && attributeNode(element, "name"));
  if (!target || !type || !node || (target.approximate && !type.property(dashed(node.value)))) return;
  const source = resolveProperty(scope, type, node, { fatal: true });
  if (!source) return;
  const [name, offset] = [dashed(node.value), node.valueStart];
  const label = `${type.name}.${name}`;
  if (!source.readable) return report.fatal(offset, `${label} cannot be read, so it cannot be followed.`);
  if (!slot) return;

  if (target.element === slot.owner.element && name === slot.name) {
    return report.fatal(offset, `${label} is bound to itself. Name another object or property.`);
  }
  if (
    hasFlag(element, "invert-boolean") &&
    [source, slot.property].some((one) => one.type && one.type !== "gboolean")
  ) {
    return report.fatal(flags!.valueStart, `invert-boolean needs two booleans, and binds ${label} to ${slot.label}.`);
  }
  if (!checkConversion(scope, source.type, slot.property.type, offset, `${slot.label} cannot follow ${label}`)) return;
  follow(scope, slot, target, name, offset, "GBinding");
  if (!hasFlag(element, "bidirectional")) return;
  const oneWay = "so the binding cannot be bidirectional. Remove that flag.";
  if (!source.writable || source.constructOnly)
    report.fatal(flags!.valueStart, `${label} cannot be written, ${oneWay}`);
  else if (!slot.property.readable) report.fatal(flags!.valueStart, `${slot.label} cannot be read, ${oneWay}`);
  else {
    checkConversion(
      scope,
      slot.property.type,
      source.type,
      flags!.valueStart,
      `${label} cannot follow ${slot.label} back`,
    );
    if (target.element) noteBound(scope, { owner: { element: target.element, type }, name, label, property: source });
  }
}

export function checkBindingContent(scope: Scope, element: UiElement, owner: Slot["owner"], slot?: Slot): void {
  const named = attribute(element, "object") !== undefined;
  const self: Target | undefined = named
    ? scope.resolveAttribute(element, "object")
    : (scope.ids.get(scope.template ?? "") ?? { type: owner.type.name, element: owner.element });
  const [result] = checkExpressions(scope, element, { self: self?.type, immediate: false });
  const [expression] = contents(element);
  if (!expression)
    scope.report.fatal(element.start, "<binding> needs an expression: <lookup>, <closure> or <constant>.");
  if (!expression || !result || !slot) return;
  noteBound(scope, slot);
  const complaint = `${slot.label} cannot follow this <${expression.name}>`;
  if (!checkConversion(scope, result.type, slot.property.type, expression.start, complaint)) return;

  const objectOf = ({ text, children }: UiElement) => (children.length > 0 ? undefined : scope.ids.get(text.trim()));
  const constant = expression.name === "constant" && scope.types.findObject(result.type) && objectOf(expression);
  if (constant) checkHolding(scope, slot, constant, textOffset(expression));
  walk(expression, (lookup) => {
    if (lookup.name !== "lookup") return;
    const [inner = lookup] = lookup.children;
    if (inner !== lookup && inner.name !== "constant") return;
    const source = inner === lookup && !lookup.text.trim() ? self : objectOf(inner);
    const by = lookup === expression ? "lookup" : "closure";
    if (source) follow(scope, slot, source, dashed(attribute(lookup, "name") ?? ""), lookup.start, by);
  });
}

/** What a binding will write is known only when it does, so the runtime has to hold that to the rules. */
function noteBound(scope: Scope, slot: Slot): void {
  if (rulesOf(scope, slot).length === 0) return;
  scope.report.guarded.push({ type: slot.owner.type.name, property: slot.name });
  scope.report.isFinal = false;
}

function follow(scope: Scope, slot: Slot, source: Target, name: string, offset: number, by: Following["by"]): void {
  if (!source.element) return;
  if (/^(parent|root)$/.test(name) && by !== "closure" && takesChild(scope, slot)) {
    scope.report.fatal(
      offset,
      `${slot.label} cannot follow a widget's ${name}, which has its place already. Follow another property.`,
    );
  }
  const [from, to] = [`${slot.owner.element.start} ${slot.name}`, `${source.element.start} ${name}`];
  scope.followings.push({ from, to, slot, offset, by });
}

function checkConversion(
  scope: Scope,
  from: string | undefined,
  to: string | undefined,
  offset: number,
  complaint: string,
): boolean {
  const [source, target] = [scope.types.find(from), scope.types.find(to)];
  if (!source || !target) return true;
  if (!converts(source, target)) {
    const advice = "Convert it in a <closure>, inside a <binding>.";
    scope.report.fatal(offset, `${complaint}: a ${from} does not convert to a ${to}. ${advice}`);
    return false;
  }
  if (areDisjoint(source, target)) scope.report.tolerated(offset, `${complaint}: a ${from} is never a ${to}.`);
  return true;
}

/** Judges the bindings of a file together. */
export function checkFollowings(scope: Scope): void {
  const { report, followings, values } = scope;
  for (const { to, slot, offset, by } of followings) {
    const value = by !== "closure" && values.get(to);
    if (value) checkHolding(scope, slot, value, offset);
  }
  for (const ring of walkEdges<string, Following>(followings.filter(({ by }) => by !== "GBinding")).rings) {
    const { slot, offset } = ring.reduce((last, other) => (other.offset > last.offset ? other : last));
    const subject = `The binding of ${slot.label} on ${nameOf(slot.owner.element)}`;
    const advice = 'To keep two properties equal, use bind-source with bind-flags="bidirectional".';
    report.isFinal = false;
    if (ring.length === 1) report.fatal(offset, `${subject} reads the property that it writes. Follow another one.`);
    else if (ring.every(({ slot }) => alwaysNotifies(scope, slot))) {
      report.fatal(offset, `${subject} leads back to itself, and would be set without end. ${advice}`);
    } else
      report.warning(offset, `${subject} leads back to itself, and ends only once a value stays the same. ${advice}`);
  }
}

/** Whatever their flags say, the setters of GTK's texts and objects mostly do not compare. */
function alwaysNotifies({ types }: Scope, { owner, name, property }: Slot): boolean {
  const { comparesFirst = [], alwaysNotify = [] } = markupOf(owner.type);
  if (comparesFirst.includes(name)) return false;
  if (property.alwaysNotifies || alwaysNotify.includes(name)) return true;
  const type = types.find(property.type);
  return isOfGtk(owner.type) && !(type && isNumeric(type));
}
