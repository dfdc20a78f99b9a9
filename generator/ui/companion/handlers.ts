import type { CheckResult, ClosureUse, FunctionUse, SignalUse } from "../../../src/markup/check/index.js";
import type { ObjectEntry } from "../types/entry.js";
import type { FileTypes } from "../types/file-types.js";
import { propertyKey } from "./literals.js";
import type { TypeNames, TypeText } from "./type-names.js";

interface Parameter extends TypeText {
  readonly name: string;
  /** `text` is a tuple of any number of parameters. */
  readonly rest?: boolean;
}

interface Signature {
  readonly parameters: readonly Parameter[];
  readonly returns: string;
}

export interface HandlerContext {
  readonly types: FileTypes;
  readonly names: TypeNames;
  /** The class of the file's own template. */
  readonly template: string | undefined;
}

/** The members of the `Handlers` interface: one for each function that the file names. */
export function handlerMembers({ signals, closures }: CheckResult, context: HandlerContext): string[] {
  const uses = [...signals, ...closures].sort((a, b) => a.element.start - b.element.start);
  const functions = new Map<string, Signature[]>();
  for (const use of uses) {
    const signature = "signal" in use ? signalSignature(use, context) : closureSignature(use, context);
    functions.set(use.function, merge(functions.get(use.function) ?? [], signature));
  }
  return [...functions].flatMap(([name, signatures]) => {
    // GTK finds a C function such as gtk_window_destroy itself, if the app has no handler of that name.
    const optional = /^(gtk|adw|g)_/.test(name) && context.types.bindings.hasFunction(name);
    return members(propertyKey(name) + (optional ? "?" : ""), signatures);
  });
}

/** A handler of the same signal on several classes gets one signature, with a union for the emitter. */
function merge(signatures: Signature[], added: Signature): Signature[] {
  const tail = ({ parameters, returns }: Signature): string => print({ parameters: parameters.slice(1), returns }, "");
  const [first, ...others] = added.parameters as [Parameter, ...Parameter[]];
  const index = signatures.findIndex((known) => tail(known) === tail(added));
  const known = signatures[index]?.parameters[0];
  if (!known) return [...signatures, added];
  const text = [...new Set([...known.text.split(" | "), first.text])].join(" | ");
  const name = known.name === first.name ? known.name : "object";
  return signatures.with(index, {
    ...added,
    parameters: [{ name, text, exact: known.exact && first.exact }, ...others],
  });
}

/**
 * TypeScript lets a method's implementation narrow its parameters, and not a function-typed property's. So where a
 * type is only the nearest one known, as with a list item's item, the member is a method.
 */
function members(key: string, signatures: readonly Signature[]): string[] {
  if (signatures.some(({ parameters }) => parameters.some(({ exact }) => !exact))) {
    return signatures.map((signature) => `${key}${print(signature, ":")};`);
  }
  const types = signatures.map((signature) => print(signature, " =>"));
  return [`${key}: ${types.length > 1 ? types.map((type) => `(${type})`).join(" & ") : types[0]};`];
}

function print({ parameters, returns }: Signature, arrow: string): string {
  const list = parameters.map(({ name, text, rest }) => `${rest ? "..." : ""}${name}: ${text}`);
  const split = parameters.findIndex(({ rest }) => rest);
  // Nothing may follow a rest parameter, except inside a tuple.
  if (split >= 0 && split < list.length - 1) list.push(`...args: [${list.splice(split).join(", ")}]`);
  return `(${list.join(", ")})${arrow} ${returns}`;
}

/** Puts the instance and the data around a function's own parameters, as C does. */
function surround(use: FunctionUse, own: readonly Parameter[], context: HandlerContext): Parameter[] {
  const instance = objectParameter(use.instance, context);
  if (!use.data || !(use.swapped || use.data.named)) return [instance, ...own];
  const data = objectParameter(use.data.type, context);
  const distinct = data.name === instance.name ? { ...data, name: "data" } : data;
  return use.swapped ? [distinct, ...own, instance] : [instance, ...own, distinct];
}

function objectParameter(type: string | undefined, { types, names, template }: HandlerContext): Parameter {
  // The template's class is typed as its parent, so that the companion is the same before and after the class exists.
  if (type !== undefined && type === template) {
    return { name: "self", text: names.instance(types.lineage(type)[1]?.name).text, exact: false };
  }
  const instance = names.instance(type);
  const word = /[A-Z][a-z]+$/.exec(instance.text)?.[0].toLowerCase() ?? "object";
  return {
    name: /^(box|button|dialog|entry|item|label|row|view|widget|window)$/.test(word) ? word : "object",
    ...instance,
  };
}

function valueParameter(type: string | undefined, nonNull: boolean, context: HandlerContext): TypeText {
  const named = nameable(type, context);
  const { text, exact } = context.names.value(named, "out", nonNull);
  return { text, exact: exact && named === type };
}

/**
 * In `const Row = register(class ...)` the type of `Row` waits for `Handlers`, so `Handlers` must not wait for such a
 * constant in turn. Its nearest ancestor that is none stands in.
 */
function nameable(type: string | undefined, { types, template }: HandlerContext): string | undefined {
  const isConstant = ({ origin }: ObjectEntry): boolean => origin !== undefined && "file" in origin && origin.isValue;
  if (!types.lineage(template).some(isConstant)) return type;
  return types.lineage(type).findLast(isConstant)?.parent ?? type;
}

function signalSignature(use: SignalUse, context: HandlerContext): Signature {
  const { types, names } = context;
  const around = (own: Parameter[], returns: string): Signature => ({
    parameters: surround(use, own, context),
    returns,
  });
  if (use.signal === "notify") {
    return around([{ name: "pspec", text: names.symbol("GObject", "ParamSpec"), exact: true }], "void");
  }
  const lineage = types.lineage(use.instance);
  const signal = lineage.find(({ signals }) => signals.has(use.signal))?.signals.get(use.signal);
  if (signal?.signature) {
    const { params, returns } = signal.signature;
    const own = params.map((type, index) => ({ name: `value${index + 1}`, ...valueParameter(type, true, context) }));
    return around(own, returns === "void" ? returns : names.value(nameable(returns, context), "in").text);
  }

  const handler = nameable(use.instance, context) === use.instance && handlerType(lineage, use.signal, names);
  if (!handler) return around([{ name: "args", text: "unknown[]", exact: false, rest: true }], "unknown");
  return around([{ name: "args", text: `Parameters<${handler}>`, exact: true, rest: true }], `ReturnType<${handler}>`);
}

function closureSignature(use: ClosureUse, context: HandlerContext): Signature {
  const own = use.parameters.map((parameter, index): Parameter => {
    const words = parameter.property?.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase());
    // The number keeps it apart from the other parameters and from reserved words.
    return {
      name: `${words ?? "value"}${index + 1}`,
      ...valueParameter(parameter.type, parameter.nonNull ?? false, context),
    };
  });
  return {
    parameters: surround(use, own, context),
    returns: context.names.value(nameable(use.returns, context), "in").text,
  };
}

/** The TypeScript type of a signal's handlers, from the class that has the signal or else from a subclass. */
function handlerType(lineage: readonly ObjectEntry[], signal: string, names: TypeNames): string | undefined {
  const index = lineage.findIndex(({ signals }) => signals.get(signal)?.declared);
  const owner = lineage.slice(0, index + 1).findLast(({ origin }) => origin);
  if (!owner?.origin) return undefined;
  const table = "namespace" in owner.origin ? ".Signals" : '["$signals"]';
  return `${names.instance(owner.name).text}${table}[${JSON.stringify(signal)}]`;
}
