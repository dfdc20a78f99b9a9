import { dashed, type UiAttribute, type UiElement } from "../tree.js";
import { legacyPropertyAdvice, legacySignalAdvice } from "./legacy-members.js";
import type { Scope } from "./scope.js";
import { closest, didYouMean, isSurelySlip, quote } from "./suggest.js";
import type { ObjectTypeInfo, PropertyInfo, SignalInfo } from "./type-source.js";

interface PropertyUse {
  /** It helps with the advice. */
  readonly object?: UiElement;
  /** GTK does not look before it uses the property. */
  readonly fatal?: boolean;
}

/** Finds the property that an attribute names, and reports it if there is none. */
export function resolveProperty(
  scope: Scope,
  type: ObjectTypeInfo,
  node: UiAttribute,
  { object, fatal }: PropertyUse = {},
): PropertyInfo | undefined {
  const name = dashed(node.value);
  const property = type.property(name);
  if (property?.tooNew) scope.report.error(node.valueStart, `${type.name}.${name} ${property.tooNew}.`);
  if (property) return property;
  const legacy = legacyPropertyAdvice(type, name, object);
  const otherwise = type.signal(name) ? " It is a signal: use <signal>." : "";
  reportMissing(scope, type, node, { kind: "property", known: type.propertyNames(), legacy, otherwise, fatal });
  return undefined;
}

/** The same for a signal, given without its detail. */
export function resolveSignal(scope: Scope, type: ObjectTypeInfo, node: UiAttribute): SignalInfo | undefined {
  const name = dashed(node.value);
  const signal = type.signal(name);
  if (signal?.tooNew) scope.report.error(node.valueStart, `The signal ${type.name}::${name} ${signal.tooNew}.`);
  if (signal) return signal;
  const legacy = legacySignalAdvice(type, name);
  const otherwise = type.property(name) ? ` To follow that property, use "notify::${name}".` : "";
  reportMissing(scope, type, node, { kind: "signal", known: type.signalNames(), legacy, otherwise });
  return undefined;
}

interface Miss {
  readonly kind: "property" | "signal";
  readonly known: Iterable<string>;
  readonly legacy: string | undefined;
  /** The advice if no known name is close. */
  readonly otherwise: string;
  readonly fatal?: boolean | undefined;
}

function reportMissing({ report }: Scope, type: ObjectTypeInfo, node: UiAttribute, miss: Miss): void {
  const name = dashed(node.value);
  const missing = `${type.name} has no ${miss.kind} ${quote(node.value)}`;
  const legacy = miss.legacy && `${missing} in GTK 4. ${miss.legacy}`;
  if (!type.open) {
    const message = legacy ?? `${missing}.${didYouMean(name, miss.known, miss.otherwise)}`;
    return report[miss.fatal ? "fatal" : "error"](node.valueStart, message);
  }

  // The class may well have a member of this name, unless the name is plainly a slip or a leftover.
  if (report.options.loading) return;
  if (legacy && name.includes("-")) return report.error(node.valueStart, legacy);
  const guess = closest(name, miss.known);
  if (guess !== undefined && isSurelySlip(name, guess)) {
    report.error(node.valueStart, `${missing}. Did you mean ${quote(guess)}?`);
  }
}
