import { cairoClasses } from "../../../../gir/cairo/index.js";
import type { Signature } from "../../../../gir/cairo/schema.js";
import type { TypeSpec } from "../../spec.js";
import { argumentFor, SCALARS } from "./arguments.js";
import { bindDrawingCall } from "./drawing-calls.js";
import { HAND_WRITTEN } from "./hand-written.js";
import { adopt, adoptNew, familyOf, reference, statusReader } from "./handles.js";
import { cFunction, checkStatus, MEMORY, POINTER, type Address, type CParameter } from "./native.js";
import { structNamed } from "./structs.js";

export type Member = (this: unknown, ...args: unknown[]) => unknown;
export type MemberKind = "static" | "method" | "quick";

/** How C's result becomes JavaScript's. */
interface Result {
  readonly returns?: TypeSpec;
  /** The parameters that C writes the result to. They come last in a method, and first in a static. */
  readonly c?: readonly CParameter[];
  /** Makes the call, given its arguments so far. */
  produce(call: (...args: unknown[]) => unknown, args: unknown[]): unknown;
}

/** Turns one row of the tables into a function that checks its receiver and arguments, and cairo's status. */
export function bindMember(owner: string, signature: Signature, kind: MemberKind): Member {
  const { name, params, outs = [] } = signature;
  const label = name === "constructor" ? `cairo.${owner}` : `cairo.${owner}.${name}`;
  const drawingCall = owner === "Context" && bindDrawingCall(signature, label, kind === "method");
  if (drawingCall) return drawingCall;

  const symbol = signature.c ?? `${cairoClasses[owner]?.prefix}_${name.replace(/[A-Z]/g, "_$&").toLowerCase()}`;
  const self = kind === "static" ? [] : [{ name: "this", type: owner, nullable: false }];
  const args = [...self, ...params].map((param) => {
    const argument = argumentFor(param, label);
    const isInout = outs.some((out) => out.name === param.name);
    return isInout ? { ...argument, c: [{ type: "double", direction: "inout" } as const] } : argument;
  });
  const convert = (receiver: unknown, values: unknown[]): unknown[] => {
    const converted: unknown[] = [];
    args.forEach((argument, index) => {
      converted.push(...argument.convert(index < self.length ? receiver : values[index - self.length]));
    });
    return converted;
  };

  const struct = kind === "static" ? undefined : structNamed(owner);
  // cairo keeps an error in the object, and silently does nothing from then on.
  const status = kind === "method" && !struct && !signature.result && !signature.outs && statusReader(familyOf(owner));

  if (symbol === "js") {
    const implementation = HAND_WRITTEN[`${owner}.${name}`] as (label: string, ...args: unknown[]) => unknown;
    return function (...values) {
      const converted = convert(this, values);
      const value = implementation(label, ...converted);
      if (status) checkStatus(status(converted[0] as Address), label);
      return value;
    };
  }

  const result = resultFor(owner, signature, kind, label);
  const [given, extra] = [args.flatMap((argument) => argument.c), result.c ?? []];
  const call = cFunction(symbol, kind === "static" ? [...extra, ...given] : [...given, ...extra], result.returns);

  return function (...values) {
    const converted = convert(this, values);
    const value = result.produce(call, converted);
    if (struct) struct.decode(converted[0] as Uint8Array, this as object);
    if (status) checkStatus(status(converted[0] as Address), label);
    return value;
  };
}

function resultFor(owner: string, { params, result, outs }: Signature, kind: MemberKind, label: string): Result {
  if (outs) {
    // A pattern's getters return a status, as they apply to some kinds of pattern only.
    const hasStatus = familyOf(owner) === "Pattern";
    return {
      returns: hasStatus ? "int32" : undefined,
      c: outs
        .filter((out) => !params.some((param) => param.name === out.name))
        .map((out) => ({ type: SCALARS[out.type]!, direction: "out" })),
      produce(call, args) {
        const values = [call(...args)].flat();
        if (hasStatus) checkStatus(values.shift(), label);
        return Object.fromEntries(outs.map((out, index) => [out.name, values[index]]));
      },
    };
  }
  if (!result) return { produce: (call, args) => call(...args) };

  const struct = structNamed(result.type);
  if (struct) {
    return {
      c: [MEMORY],
      produce(call, args) {
        const memory = struct.allocate();
        call(...(kind === "static" ? [memory, ...args] : [...args, memory]));
        return struct.decode(memory);
      },
    };
  }
  if (!(result.type in cairoClasses)) {
    return { returns: SCALARS[result.type] ?? "int32", produce: (call, args) => call(...args) };
  }
  return objectResult(familyOf(result.type), result.mode, label);
}

function objectResult(family: string, mode: "new" | "out" | undefined, label: string): Result {
  if (mode === "out") {
    return {
      c: [POINTER],
      produce(call, args) {
        const address = Number(cFunction(`${cairoClasses[family]?.prefix}_create`, [], "size")());
        call(...args, address);
        return adoptNew(family, address, label);
      },
    };
  }
  return {
    returns: "size",
    produce(call, args) {
      const address = Number(call(...args));
      if (mode === "new") return adoptNew(family, address, label);
      reference(family, address);
      return adopt(family, address);
    },
  };
}
