/* Applies the rows of gir/ownership.ts that are about calls. A call that has none is left as it is. */
import type { CallEffect } from "../../../gir/ownership-schema.js";
import { addon, type AnyFunction, type BoundProperty } from "../host/addon.js";
import type { CallableSpec, ParamSpec, PropertySpec, TypeSpec, ValueSpec } from "../spec.js";
import { keepCallbacks } from "./callbacks.js";
import { indexOf, type Row, symbolIn, words } from "./ownership.js";
import { keepSources, sourcesBehind, viewableRecord, viewInto } from "./sources.js";
import { Stamp } from "./wrapper-state.js";

declare module "../host/addon.js" {
  interface Addon {
    wrapperOf(handle: number): object;
    recordEdge(owner: number, name: string, held: unknown): void;
    /** Notes the widget's present parent as one that must be rid of it before it is disposed. */
    lodge(widget: number, symbols: Record<string, CSymbol>): void;
    dropReference(object: unknown): void;
    /** A C string that lasts as long as the result does. */
    keepString(text: unknown, label: string): { readonly address: number };
  }
}

/** Binds a call as the spec has it. The function takes its instance first: a handle, or else the record itself. */
type Binder = (spec: CallableSpec, changes?: { readonly ownsCallbacks: boolean }) => AnyFunction;

const effectRows = indexOf<CallEffect>(
  (library) => library.calls?.(),
  (effect) => words(effect.calls),
);

const isResult = (param: ParamSpec): boolean => param.direction !== undefined;

function itemOf(type: TypeSpec): TypeSpec {
  if (typeof type === "string") return type;
  return "list" in type ? type.list : "slist" in type ? type.slist : type;
}

function effectOf(c: string, results: readonly (ValueSpec | undefined)[]): Row<CallEffect> | undefined {
  for (const key of [c, ...results.map((result) => result && itemOf(result.type))]) {
    const [row] = typeof key === "string" ? effectRows(key) : [];
    if (row) return row;
  }
  return undefined;
}

function objectsAmong(result: unknown): object[] {
  return [result].flat().filter((one) => typeof one === "object" && one !== null);
}

/** The instance and the arguments that are objects or structs. */
function givenObjects(args: readonly unknown[], hasInstance: boolean): object[] {
  return objectsAmong(
    args.map((arg, at) => (hasInstance && !at && typeof arg === "number" ? addon.wrapperOf(arg) : arg)),
  );
}

/** Runs `then` after each call that succeeds. */
function followedBy(call: AnyFunction, then: (args: unknown[], result: unknown) => void): AnyFunction {
  return (...args) => {
    const result = call(...args);
    then(args, result);
    return result;
  };
}

function withLastingString(
  label: string,
  spec: CallableSpec,
  bind: Binder,
  argument: number,
  first: number,
): AnyFunction {
  const given = spec.params!.filter((param) => !param.role && param.direction !== "out");
  const text = given[argument]!;
  const length = given.findIndex((param) => param.lengthOf === spec.params!.indexOf(text));
  const asAddress = (one: ParamSpec): ParamSpec =>
    one === text ? { ...one, type: "size" } : { ...one, lengthOf: undefined };
  const call = bind({ ...spec, params: spec.params!.map(asAddress) });
  return (...args) => {
    const copy = addon.keepString(args[first + argument], `${label}: argument "${text.name}"`);
    const [bytes, claimed] = [
      Buffer.byteLength(args[first + argument] as string),
      length < 0 ? 0 : Number(args[first + length]),
    ];
    if (claimed < -1 || claimed > bytes) {
      throw new RangeError(
        `${label}: argument "${given[length]!.name}" must be at most the string's ${bytes} bytes, got ${claimed}`,
      );
    }
    const result = call(...args.map((arg, at) => (at === first + argument ? copy.address : arg)));
    const results = objectsAmong(result);
    const readers = results.length > 0 ? results : objectsAmong(args[0]);
    for (const reader of readers) keepSources(reader, [copy, ...objectsAmong(args)]);
    return result;
  };
}

function withView(spec: CallableSpec, bind: Binder): AnyFunction {
  const entry = viewableRecord(spec.returns?.type)!;
  const call = bind({ ...spec, returns: { type: "size" } });
  return (...args) => {
    const address = Number(call(...args));
    return address ? viewInto(givenObjects(args, true), entry, address) : null;
  };
}

function recordEdge({ argument, name, releases }: NonNullable<CallEffect["holds"]>, [owner, ...args]: unknown[]): void {
  const key = name === undefined ? "" : args[name];
  // The wrapper of what is held lasts as long as the edge does, and so does its handle.
  const text = typeof key === "string" ? `"${key}` : String(Stamp.read(key)?.handle);
  addon.recordEdge(owner as number, name === undefined ? "" : text, releases ? null : args[argument]);
}

function takingReference(callback: unknown, parameter: number): unknown {
  if (typeof callback !== "function") return callback;
  return (...args: unknown[]): unknown => {
    addon.dropReference(args[parameter]);
    return callback(...args);
  };
}

export function bindWithLifetime(label: string, spec: CallableSpec, hasInstance: boolean, bind: Binder): AnyFunction {
  const row = effectOf(spec.c, [spec.returns, ...(spec.params?.filter(isResult) ?? [])]);
  if (!row) return bind(spec);
  const effect = row.data;
  const { keepsCallbacks, holds, givesReference, readsString } = effect;
  if (readsString !== undefined) return withLastingString(label, spec, bind, readsString, Number(hasInstance));
  if (effect.givesView) return withView(spec, bind);
  const call = keepsCallbacks
    ? keepCallbacks(bind(spec, { ownsCallbacks: false }), hasInstance, keepsCallbacks)
    : bind(spec);
  if (holds)
    return followedBy(call, (args, result) =>
      recordEdge(holds, hasInstance ? args : [Stamp.read(result)?.handle, ...args]),
    );
  if (effect.lodges) {
    const names = Object.entries(effect.lodges);
    const symbols = Object.fromEntries(names.map(([key, name]) => [key, symbolIn(row.library, name)]));
    return followedBy(call, ([handle]) => addon.lodge(handle as number, symbols));
  }
  if (effect.resultsPointInto) {
    return followedBy(call, (args, result) => {
      const sources = givenObjects(args, hasInstance).flatMap(sourcesBehind);
      for (const one of objectsAmong(result)) keepSources(one, sources);
    });
  }
  if (!givesReference) return call;
  const { argument, parameter } = givesReference;
  return (...args) => call(...args.map((arg, at) => (at === 1 + argument ? takingReference(arg, parameter) : arg)));
}

/** A property's value points into its object where the result of its getter does. */
export function propertyWithLifetime(
  bound: BoundProperty,
  owner: string,
  name: string,
  spec?: PropertySpec,
): BoundProperty {
  if (typeof spec?.type !== "string" || !spec.type.includes(".")) return bound;
  const getter = `${owner.replace(/(?<=.)[A-Z]/g, "_$&")}_get_${name.replaceAll("-", "_")}`.toLowerCase();
  if (!effectOf(getter, [])?.data.resultsPointInto) return bound;
  const get = followedBy(bound.get as AnyFunction, (args, value) => {
    for (const one of objectsAmong(value)) keepSources(one, givenObjects(args, true));
  });
  return { ...bound, get };
}
