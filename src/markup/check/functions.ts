import { attribute, attributeNode, dashed, type UiAttribute, type UiElement } from "../tree.js";
import { resolveSignal } from "./members.js";
import type { FunctionUse } from "./result.js";
import type { Scope } from "./scope.js";
import { checkAttributes, contents, parseBoolean, reportMisplaced } from "./shape.js";
import { didYouMean, quote } from "./suggest.js";
import type { ObjectTypeInfo } from "./type-source.js";

const SIGNAL = { required: ["name", "handler"], optional: ["object", "after", "swapped", "last_modification_time"] };

export function checkSignal(scope: Scope, element: UiElement, emitter: ObjectTypeInfo): void {
  const { report } = scope;
  checkAttributes(report, element, SIGNAL);
  for (const child of contents(element)) reportMisplaced(report, child, element, []);
  const use = functionUse(scope, element, "handler", emitter.name);
  const node = attributeNode(element, "name");
  if (!node) return;

  const split = node.value.indexOf("::");
  const name = split < 0 ? node.value : node.value.slice(0, split);
  const signal = resolveSignal(scope, emitter, { ...node, value: name });
  if (use) report.signals.push({ ...use, signal: dashed(name) });
  if (!signal || split < 0) return;

  const detail = { ...node, value: node.value.slice(split + 2), valueStart: node.valueStart + split + 2 };
  if (signal.detailed === false || detail.value === "") {
    report.error(detail.valueStart, `${quote(node.value)} is not a signal of ${emitter.name}. Use ${quote(name)}.`);
  } else if (name === "notify") {
    checkNotify(scope, emitter, detail);
  }
}

/** GTK connects to any detail, but emits only the exact name of a property. */
function checkNotify({ report }: Scope, emitter: ObjectTypeInfo, { value, valueStart }: UiAttribute): void {
  const property = emitter.property(dashed(value));
  if (property?.tooNew) report.error(valueStart, `${emitter.name}.${dashed(value)} ${property.tooNew}.`);
  if (property ? value === dashed(value) : emitter.open) return;
  const advice = didYouMean(value, emitter.propertyNames());
  report.warning(valueStart, `This is never emitted: ${emitter.name} has no property ${quote(value)}.${advice}`);
}

/** Reads which function a `<signal>` or `<closure>` calls, and with what. */
export function functionUse(
  scope: Scope,
  element: UiElement,
  nameAttribute: string,
  instance: string | undefined,
): FunctionUse | undefined {
  const named = attribute(element, "object") !== undefined;
  const type = named ? scope.resolveAttribute(element, "object")?.type : scope.template;
  const name = attributeNode(element, nameAttribute);
  if (name?.value === "") scope.report.error(name.valueStart, `The ${nameAttribute} has no name. Give it one.`);
  if (!name?.value) return undefined;

  const data = named || scope.template !== undefined ? { type, named } : undefined;
  const swapped = data !== undefined && (parseBoolean(attribute(element, "swapped") ?? "") ?? named);
  return { element, function: name.value, instance, swapped, ...(data && { data }) };
}
