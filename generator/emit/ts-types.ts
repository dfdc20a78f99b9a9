import type { ScalarName, TypeSpec } from "../../src/runtime/spec.js";
import { camelCase, identifier, typeIdentifier } from "../analyse/names.js";
import type { Item, ParamPlan, SignaturePlan, ValuePlan } from "../analyse/plan.js";
import { isString, isWide } from "../analyse/scalars.js";

/** Whether a value comes out of C, or goes in. More is accepted than is given. */
export type Flow = "out" | "in";

/** Whether JavaScript calls a function, or is called as one: a handler, a callback or a virtual method. */
export type Side = "call" | "receive";

const SCALAR_TYPES: Partial<Record<ScalarName, readonly [out: string, into: string]>> = {
  boolean: ["boolean", "boolean"],
  unichar: ["string", "string | number"],
  utf8: ["string", "string"],
  filename: ["string", "string"],
};

export function parameterName(param: ParamPlan): string {
  return param.isReceiver ? "this" : identifier(camelCase(param.name) || "arg");
}

/** GIRs can repeat a name, and TypeScript cannot. */
function uniqueNames(names: readonly string[]): string[] {
  return names.map((name, index) => (names.indexOf(name) === index ? name : `${name}_${index}`));
}

export function inputsOf({ params }: SignaturePlan, side: Side): ParamPlan[] {
  return params.filter((p) => !p.role && (p.direction !== "out" || (side === "receive" && p.callerAllocates)));
}

export function outputsOf({ params }: SignaturePlan, side: Side): ParamPlan[] {
  return params.filter((p) => !p.role && p.direction && !(side === "receive" && p.callerAllocates));
}

/** Writes the plan's types in TypeScript, and notes what the text needs to have imported. */
export class TypeWriter {
  /** The namespaces that were named. */
  readonly used = new Set<string>();
  /** Whether a helper type was named, as `gi.Name`. */
  usesSupport = false;
  readonly #shadowed: ReadonlySet<string>;

  /** @param shadowed The names that mean something else where the text will stand. */
  constructor(shadowed: ReadonlySet<string> = new Set()) {
    this.#shadowed = shadowed;
  }

  /** What a namespace is called in the text. */
  namespace(name: string): string {
    this.used.add(name);
    return this.#shadowed.has(name) || name === "gi" ? `${name}$` : typeIdentifier(name);
  }

  named(name: string): string {
    const dot = name.indexOf(".");
    return `${this.namespace(name.slice(0, dot))}.${typeIdentifier(name.slice(dot + 1))}`;
  }

  support(name: string): string {
    this.usesSupport = true;
    return `gi.${name}`;
  }

  global(name: string): string {
    return this.#shadowed.has(name) ? `globalThis.${name}` : name;
  }

  /** A type that is written by hand, with the names that its namespaces have here. */
  written(text: string): string {
    return text.replace(/(?<![\w."])(gi|[A-Z]\w*)\.(\w+)/g, (name, namespace: string, member: string) =>
      namespace === "gi" ? this.support(member) : this.named(name),
    );
  }

  item(item: Item): string {
    return item === true ? "Item" : this.named(item);
  }

  type(type: TypeSpec, flow: Flow, item?: Item): string {
    if (typeof type === "string") {
      return type.includes(".") ? this.#reference(type, flow, item) : this.#scalar(type as ScalarName, flow, item);
    }
    if ("callback" in type) return this.handler(type.callback as SignaturePlan);
    if ("hash" in type) {
      return `{ [key: ${isString(type.hash[0]) ? "string" : "number"}]: ${this.type(type.hash[1], flow)} }`;
    }
    if ("array" in type && type.array === "uint8") {
      return flow === "out" ? this.global("Uint8Array") : this.support("BytesLike");
    }
    const element = this.type("array" in type ? type.array : "list" in type ? type.list : type.slist, flow, item);
    return `${flow === "in" ? "readonly " : ""}${element.includes(" ") ? `(${element})` : element}[]`;
  }

  value({ type, nullable, item, declared, plain }: Omit<ValuePlan, "transfer">, flow: Flow): string {
    if (declared) return this.written(declared);
    if (type === "pointer") return "null";
    const text = plain && flow === "in" ? this.#plain(type) : this.type(type, flow, item);
    if (!nullable) return text;
    return typeof type === "object" && "callback" in type ? `(${text}) | null` : `${text} | null`;
  }

  /** Each as `name: type`. `typeOf` can give a parameter another type. */
  parameters(signature: SignaturePlan, side: Side, typeOf?: (param: ParamPlan) => string | undefined): string[] {
    const inputs = inputsOf(signature, side);
    const names = uniqueNames(inputs.map(parameterName));
    const lastNeeded = inputs.findLastIndex((p) => side === "receive" || (!p.nullable && p.default === undefined));
    return inputs.map((param, index) => {
      const flow = side === "call" && !param.buffer ? "in" : "out";
      return `${names[index]}${index > lastNeeded ? "?" : ""}: ${typeOf?.(param) ?? this.value(param, flow)}`;
    });
  }

  /** Nothing, one value, or a labelled tuple with the return value first. */
  result(signature: SignaturePlan, side: Side): string {
    const { returns } = signature;
    const outputs = outputsOf(signature, side);
    const first = returns && !returns.skip ? [returns] : [];
    const types = [...first, ...outputs].map((value) => this.value(value, side === "call" ? "out" : "in"));
    if (types.length < 2) return types[0] ?? "void";
    const labels = uniqueNames([...first.map(() => "result"), ...outputs.map(parameterName)]);
    return `[${types.map((type, index) => `${labels[index]}: ${type}`).join(", ")}]`;
  }

  /** The type of a function that C calls. */
  handler(signature: SignaturePlan): string {
    return `(${this.parameters(signature, "receive").join(", ")}) => ${this.answer(signature)}`;
  }

  /** What a function that C calls returns. */
  answer(signature: SignaturePlan): string {
    const result = this.result(signature, "receive");
    return signature.mayBeSilent ? `${result} | ${this.support("Silent")}` : result;
  }

  /** Null in an array is for a call that knows the type that it wants. */
  #plain(type: TypeSpec): string {
    return typeof type === "string" ? this.support("ValueLike") : `readonly (${this.support("ValueLike")} | null)[]`;
  }

  #scalar(type: ScalarName, flow: Flow, item: Item | undefined): string {
    if (type === "error") return this.support("GError");
    if (type === "gtype" && flow === "in") {
      return item ? `${this.support("ClassOf")}<${this.item(item)}> | bigint` : this.support("GTypeLike");
    }
    if (type === "gtype" || isWide(type)) return flow === "out" ? "bigint" : "number | bigint";
    return SCALAR_TYPES[type]?.[flow === "out" ? 0 : 1] ?? "number";
  }

  #reference(type: string, flow: Flow, item: Item | undefined): string {
    if (item) return type === "GObject.Object" ? this.item(item) : `${this.named(type)}<${this.item(item)}>`;
    if (type === "GObject.Closure" && flow === "in") return `${this.named(type)} | ((...args: never[]) => unknown)`;
    return this.named(type);
  }
}
