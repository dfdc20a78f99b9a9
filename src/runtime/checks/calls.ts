/* Attaches rules to a function when it is bound. One that no rule fits is called as it is. */
import type { CallRule, Rule } from "../../../gir/rules-schema.js";
import { isAmong, lists, propertyRules, rulesByProperty } from "../../../gir/rules.js";
import { addon, type AnyFunction } from "../host/addon.js";
import { findState } from "../lifetime/wrappers.js";
import { camelCase, dashed } from "../names.js";
import type { CallableSpec, ParamSpec, SignatureSpec } from "../spec.js";
import type { TypeInfo } from "../types/gtypes.js";
import { findNamespace } from "../types/namespaces.js";
import { refusal, runCheck, type Site } from "./check.js";
import { callRulesOf, checkOf, isInForce } from "./rule-books.js";

declare module "../host/addon.js" {
  interface Addon {
    /** Undefined once the object has been disposed. */
    wrapperAt(handle: number): object | undefined;
  }
}

/** A function, as the rules see it. */
export interface Callee {
  /** `Gtk.Box`, or `Gtk` for a plain function. */
  readonly owner: string;
  readonly name: string;
  readonly spec: SignatureSpec & Pick<CallableSpec, "sets">;
  /** What the bound function takes before its arguments: an object's handle, or a record or a class as it is. */
  readonly receiver?: "handle" | "value";
  /** The class or interface that declares it. */
  readonly type?: TypeInfo;
  /** How errors name it, if not as `owner.name`. */
  readonly label?: string;
}

interface Attachment extends Site {
  /** Where the check's values are among the arguments. -1 is the receiver. Undefined: all the arguments. */
  readonly places: readonly number[] | undefined;
  /** The GTypes that the receiver is to be among, where the owner does not settle that. */
  readonly receiver: string | undefined;
  readonly isSetter?: true;
}

type Parameter = Pick<ParamSpec, "name" | "type">;

function typeName({ type }: Parameter): string {
  if (typeof type === "string") return type;
  return "array" in type && typeof type.array === "string" ? `${type.array}[]` : "";
}

function gtypeNameOf({ type }: Parameter): string | undefined {
  if (type === "int32" || type === "uint32") return "gint";
  return type === "Gtk.Widget" ? "GtkWidget" : undefined;
}

function placesOf(selector: string, { owner, receiver }: Callee, params: readonly Parameter[]): number[] {
  const [names, types] = selector.split(":");
  const fits = (name: string, type: string) => (!types || lists(types, type)) && (!names || lists(names, name));
  const places = params.flatMap((param, place) => (fits(param.name, typeName(param)) ? place : []));
  return receiver && fits("this", owner) ? [-1, ...places] : places;
}

function attach(rule: CallRule, callee: Callee, params: readonly Parameter[]): Attachment[] {
  const { owner, name } = callee;
  if (rule.members && !lists(rule.members, name)) return [];
  const found = rule.takes?.map((selector) => placesOf(selector, callee, params));
  if (found?.some((places) => places.length === 0)) return [];
  if (rule.except && (lists(rule.except, name) || lists(rule.except, `${owner}.${name}`))) return [];
  if (!isInForce(rule)) return [];
  if (rule.receiver && callee.receiver !== "handle") return [];
  const receiver = rule.receiver && !(callee.type && isAmong(rule.receiver, callee.type)) ? rule.receiver : undefined;
  const choices = found?.length === 1 ? found[0]!.map((place) => [place]) : [found?.map((places) => places[0]!)];
  return choices.map((places) => {
    const names = (places?.map((place) => params[place]?.name ?? "this") ?? params.map((one) => one.name)).map(
      camelCase,
    );
    return { rule, member: name, names, places, receiver };
  });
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
export function attachmentsOf(callee: Callee): Attachment[] {
  const params = callee.spec.params?.filter((param) => !param.role && param.direction !== "out") ?? [];
  const labels = [...params.map(typeName), callee.owner];
  const namespaces = new Set(labels.map((label) => label.split(".")[0]!).filter(findNamespace));
  const rules = [...namespaces].flatMap((namespace) => rulesFor(namespace, callee.owner));
  const attachments = rules
    .flatMap((rule) => attach(rule, callee, params))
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
  const { receiver, label = `${callee.owner}.${callee.name}` } = callee;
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
  const label = `${entry.label}::${signal}`;
  return withRules(
    { owner: entry.label, name: camelCase(signal), spec: entry.spec.signals![signal]!, receiver: "handle", label },
    emit,
  );
}
