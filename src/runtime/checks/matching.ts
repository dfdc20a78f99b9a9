/* Which functions a rule is for, and which of their arguments its check gets. */
import type { CallRule } from "../../../gir/rules-schema.js";
import { isAmong, lists } from "../../../gir/rules.js";
import { camelCase } from "../names.js";
import type { CallableSpec, ParamSpec, SignatureSpec } from "../spec.js";
import type { TypeInfo } from "../types/gtypes.js";
import type { Site } from "./check.js";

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
  /** For an emission: the signal's dashed name. */
  readonly signal?: string;
}

export interface Attachment extends Site {
  /** Where the check's values are among the arguments. -1 is the receiver. Undefined: all the arguments. */
  readonly places: readonly number[] | undefined;
  /** The GTypes that the receiver is to be among, where the owner does not settle that. */
  readonly receiver: string | undefined;
  readonly isSetter?: true;
}

export type Parameter = Pick<ParamSpec, "name" | "type">;

export const parametersOf = ({ spec }: Callee): Parameter[] =>
  spec.params?.filter((param) => !param.role && param.direction !== "out") ?? [];

export function typeName({ type }: Parameter): string {
  if (typeof type === "string") return type;
  return "array" in type && typeof type.array === "string" ? `${type.array}[]` : "";
}

export function gtypeNameOf({ type }: Parameter): string | undefined {
  if (type === "int32" || type === "uint32") return "gint";
  if (type === "double") return "gdouble";
  return type === "Gtk.Widget" ? "GtkWidget" : undefined;
}

function placesOf(selector: string, { owner, receiver }: Callee, params: readonly Parameter[]): number[] {
  const [names, types] = selector.split(":");
  const fits = (name: string, type: string) => (!types || lists(types, type)) && (!names || lists(names, name));
  const places = params.flatMap((param, place) => (fits(param.name, typeName(param)) ? place : []));
  return receiver && fits("this", owner) ? [-1, ...places] : places;
}

/** One for each run of the rule's check that a call of this function needs. */
export function attach(rule: CallRule, callee: Callee, params: readonly Parameter[]): Attachment[] {
  const { owner, name } = callee;
  if ((rule.members && !lists(rule.members, name)) || (rule.emitted && !callee.signal)) return [];
  if (rule.takes && params.length === 0 && !rule.takes[0]!.includes(owner)) return [];
  const found = rule.takes?.map((selector) => placesOf(selector, callee, params));
  if (found?.some((places) => places.length === 0)) return [];
  if (rule.except && (lists(rule.except, name) || lists(rule.except, `${owner}.${name}`))) return [];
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
