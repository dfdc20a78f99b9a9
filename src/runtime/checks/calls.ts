/* Attaches rules to a function when it is bound. One that no rule fits is called as it is. */
import type { CallRule, Rule } from "../../../gir/rules-schema.js";
import { isAmong, lists, propertyRules, rulesByProperty } from "../../../gir/rules.js";
import { addon, type AnyFunction } from "../host/addon.js";
import { findState } from "../lifetime/wrappers.js";
import { camelCase, dashed } from "../names.js";
import type { TypeInfo } from "../types/gtypes.js";
import { findNamespace } from "../types/namespaces.js";
import { refusal, runCheck } from "./check.js";
import {
  attach,
  type Attachment,
  type Callee,
  gtypeNameOf,
  type Parameter,
  parametersOf,
  typeName,
} from "./matching.js";
import { callRulesOf, checkOf, isInForce } from "./rule-books.js";

declare module "../host/addon.js" {
  interface Addon {
    /** Undefined once the object has been disposed. */
    wrapperAt(handle: number): object | undefined;
  }
}

const rulesByOwner = new Map<string, readonly CallRule[]>();

function rulesFor(namespace: string, owner: string): readonly CallRule[] {
  const key = `${namespace} ${owner}`;
  let rules = rulesByOwner.get(key);
  if (!rules) rulesByOwner.set(key, (rules = callRulesOf(namespace).filter(({ of }) => !of || lists(of, owner))));
  return rules;
}

/** The dashed name of the property that a method of one argument sets, if there is such a property. */
export function propertySetBy(name: string, { sets }: Callee["spec"]): string | undefined {
  return sets ?? (name.startsWith("set") ? dashed(name.slice("set".length)) : undefined);
}

/** A setter is one more road to its property. */
function propertyRulesOf({ name, spec, type }: Callee, params: readonly Parameter[]): Attachment[] {
  const property = params.length === 1 && propertySetBy(name, spec);
  if (!type || !property) return [];
  return rulesByProperty(property, gtypeNameOf(params[0]!)).flatMap((rule) => {
    const isForAll = isAmong(rule.types, type);
    if (rule.range || !isInForce(rule) || !(isForAll || rule.inheritedFrom === type.facts.name)) return [];
    const member = camelCase(property);
    return { rule, member, names: [member], places: [0], receiver: isForAll ? undefined : rule.types, isSetter: true };
  });
}

/** So is a static constructor, for each parameter that is named after a property. */
function constructorRulesOf({ name, type }: Callee, params: readonly Parameter[]): Attachment[] {
  if (!type || !name.startsWith("new")) return [];
  return params.flatMap((param, place) => {
    const member = camelCase(param.name);
    const rules = propertyRules(type, dashed(param.name), gtypeNameOf(param)).filter(isInForce);
    return rules.flatMap((rule) =>
      rule.when ? [] : { rule, member, names: [member], places: [place], receiver: undefined },
    );
  });
}

/** The rules of its own library and of its parameters' types, in the order in which they are to run. */
function attachmentsOf(callee: Callee): Attachment[] {
  const params = parametersOf(callee);
  const labels = [...params.map(typeName), callee.owner];
  const namespaces = new Set(labels.map((label) => label.split(".")[0]!).filter(findNamespace));
  const rules = [...namespaces].flatMap((namespace) => rulesFor(namespace, callee.owner));
  const attachments = rules
    .flatMap((rule) => attach(rule, callee, params))
    .filter(({ rule }) => isInForce(rule))
    .concat((callee.receiver ? propertyRulesOf : constructorRulesOf)(callee, params));
  // A check may use its values, so those that say whether a value can be used at all come first.
  return attachments.sort((one, other) => Number(isValidity(other.rule)) - Number(isValidity(one.rule)));
}

const isValidity = (rule: Rule): boolean => rule.when === "first";

/** Writing back what a property holds is no mistake, whatever the rule says. */
function holdsAlready(self: unknown, { member, isSetter }: Attachment, value: unknown): boolean {
  const getter: unknown = isSetter && Reflect.get(self as object, camelCase(`get-${member}`));
  return typeof getter === "function" && getter.call(self) === value;
}

export function withRules(callee: Callee, call: AnyFunction): AnyFunction {
  const attachments = attachmentsOf(callee);
  if (attachments.length === 0) return call;
  const { owner, name, signal, receiver } = callee;
  const label = signal ? `${owner}::${signal}` : `${owner}.${name}`;
  const all = attachments.map((site) => ({ site, check: checkOf(site.rule) }));
  const after = all.filter(({ site }) => site.rule.when === "after");
  const before = all.filter((one) => !after.includes(one));
  const first = receiver ? 1 : 0;
  return (...args) => {
    const self = receiver === "handle" ? addon.wrapperAt(args[0] as number) : receiver && args[0];
    for (const { site, check } of before) {
      if (site.receiver && !(self && isAmong(site.receiver, findState(self)!.type))) continue;
      const values = site.places?.map((place) => (place < 0 ? self : args[first + place])) ?? args.slice(first);
      const fault = runCheck(check, site, self, values);
      if (fault && holdsAlready(self, site, values[0])) return undefined;
      if (fault) throw refusal(label, fault);
    }
    const result = call(...args);
    for (const { site, check } of after) runCheck(check, site, self, [result]);
    return result;
  };
}

/** Emitting a signal does what the method of the same name does, so it has that method's rules. */
export function withSignalRules(type: TypeInfo, signal: string, emit: AnyFunction): AnyFunction {
  const owner = type.lineage.find(({ objectEntry }) => Object.hasOwn(objectEntry?.spec.signals ?? {}, signal));
  const entry = owner?.objectEntry;
  if (!entry) return emit;
  return withRules(
    { owner: entry.label, name: camelCase(signal), spec: entry.spec.signals![signal]!, receiver: "handle", signal },
    emit,
  );
}
