/* Attaches rules to a function when it is bound. One that no rule fits is called as it is. */
import type { CallRule, Rule } from "../../../gir/rules-schema.js";
import { isAmong, lists, propertyRules, rulesByProperty } from "../../../gir/rules.js";
import { addon, type AnyFunction, type CSymbol } from "../host/addon.js";
import { findState } from "../lifetime/wrappers.js";
import { camelCase, dashed } from "../names.js";
import { gtypeNamed, type TypeInfo } from "../types/gtypes.js";
import { cSymbol, findNamespace } from "../types/namespaces.js";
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

/** What the addon needs for a rule's `probe`. `check` gets the bound function's arguments, and may throw. */
export interface ProbeDescription {
  readonly gtype: bigint;
  readonly symbol: CSymbol | undefined;
  readonly check: AnyFunction;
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
  const holding = gtypeNameOf(params[0]!);
  return rulesByProperty(property, holding).flatMap((rule) => {
    const isForAll = isAmong(rule.types, type);
    // The addon applies the range of an integer.
    if ((rule.range && holding === "gint") || !isInForce(rule) || !(isForAll || rule.inheritedFrom === type.facts.name))
      return [];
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

type Run = (self: unknown, args: readonly unknown[]) => boolean;

/** The function throws what a check finds. It gives false if the call is to be left out, as it would change nothing. */
function runner({ owner, name, signal, receiver }: Callee, sites: readonly Attachment[]): Run {
  const label = signal ? `${owner}::${signal}` : `${owner}.${name}`;
  const checks = sites.map(({ rule }) => checkOf(rule));
  const first = receiver ? 1 : 0;
  return (self, args) => {
    for (let index = 0; index < sites.length; index++) {
      const site = sites[index]!;
      if (site.receiver && !(self && isAmong(site.receiver, findState(self)!.type))) continue;
      const values = site.places?.map((place) => (place < 0 ? self : args[first + place])) ?? args.slice(first);
      const fault = runCheck(checks[index]!, site, self, values);
      if (fault && holdsAlready(self, site, values[0])) return false;
      if (fault) throw refusal(label, fault);
    }
    return true;
  };
}

function receiverIn({ receiver }: Callee, args: readonly unknown[]): unknown {
  return receiver === "handle" ? addon.wrapperOf(args[0] as number) : receiver && args[0];
}

function probeFor(callee: Callee, sites: readonly Attachment[]): ProbeDescription {
  const { check, probe } = sites[0]!.rule as CallRule;
  let run: Run | undefined;
  return {
    gtype: gtypeNamed(probe!.gtype),
    symbol: probe!.symbol === undefined ? undefined : cSymbol(findNamespace(check.split(".")[0]!), probe!.symbol),
    check: (...args) => (run ??= runner(callee, sites))(receiverIn(callee, args), args),
  };
}

/**
 * A method's stub calls the result with the object as `this`, which spares looking for it.
 * @param bind Gives the function without its rules.
 */
export function withRules(callee: Callee, bind: (probe?: ProbeDescription) => AnyFunction): AnyFunction {
  const all = attachmentsOf(callee);
  if (all.length === 0) return bind();
  const probeRule = !callee.signal && all.find(({ rule }) => (rule as CallRule).probe)?.rule;
  const call = bind(
    probeRule
      ? probeFor(
          callee,
          all.filter(({ rule }) => rule === probeRule),
        )
      : undefined,
  );
  const sites = all.filter(({ rule }) => rule !== probeRule);
  if (sites.length === 0) return call;
  const after = sites.filter(({ rule }) => rule.when === "after");
  const runBefore = runner(
    callee,
    sites.filter((site) => !after.includes(site)),
  );
  const isOwnThis = callee.receiver === "handle" && !callee.signal;
  return function (this: unknown, ...args) {
    const self = isOwnThis ? this : receiverIn(callee, args);
    if (!runBefore(self, args)) return undefined;
    const result = call(...args);
    for (const site of after) runCheck(checkOf(site.rule), site, self, [result]);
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
    () => emit,
  );
}
