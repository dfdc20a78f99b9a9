/* A result that points into something keeps that alive. */
import { OWNERSHIP } from "../../../gir/ownership.js";
import { addon } from "../host/addon.js";
import type { External } from "../host/node-gtk.js";
import { hostClassOf } from "../types/installed.js";
import { cSymbol, type Entry, findEntry, valueOf } from "../types/namespaces.js";
import { type WrapRecord, wrapRecordsWith } from "../types/record-conversions.js";
import type { TypeSpec } from "../spec.js";
import { Given, Stamp } from "./wrapper-state.js";

declare module "../host/addon.js" {
  interface Addon {
    /** The address must come from the addon. */
    pointerAt(address: number): External;
    /** The wrapper of what `getter` gives for the struct at this address. Undefined if the struct is still zeroed. */
    bindAnchor(anchor: { getter: CSymbol }): ((address: number) => object | undefined) | undefined;
  }
}

class Dependent extends Given {
  #sources: readonly unknown[] = [];

  static read(value: unknown): readonly unknown[] | undefined {
    return typeof value === "object" && value !== null && #sources in value ? value.#sources : undefined;
  }

  static write(value: object, sources: readonly unknown[]): void {
    (#sources in value ? value : new Dependent(value)).#sources = sources;
  }
}

export function keepSources<Result extends object>(result: Result, sources: readonly unknown[]): Result {
  Dependent.write(result, sources);
  return result;
}

/** What a struct that is made from this value points into. A copy of an iterator needs its list, and not the original. */
export function sourcesBehind(value: unknown): readonly unknown[] {
  return (!Stamp.read(value) && Dependent.read(value)) || [value];
}

/** The struct of this type, if it can be a view. */
export function viewableRecord(type: TypeSpec | undefined): Entry | undefined {
  const entry = typeof type === "string" && type.includes(".") ? findEntry(type) : undefined;
  const isForeign = entry?.namespace.extensions.some(({ foreign }) => foreign?.[entry.name]);
  return entry?.spec.kind === "record" && !isForeign && valueOf(entry) && hostClassOf(entry) ? entry : undefined;
}

/** A struct that lies inside `whole`: what is written to it changes the whole. */
export function viewInto(whole: unknown, entry: Entry, address: number): object {
  return keepSources(hostClassOf(entry)!.wrap(addon.pointerAt(address), "borrow"), [whole]);
}

/** Some structs name their object themselves, which serves for the arguments of handlers too. */
function withAnchor(entry: Entry, wrap: WrapRecord): WrapRecord {
  const { name, version } = entry.namespace.spec;
  const library = OWNERSHIP.find((one) => one.namespace === name && one.version === version);
  const getter = library?.anchors?.[entry.name];
  const anchorOf = getter && addon.bindAnchor({ getter: cSymbol(entry.namespace, getter) });
  return anchorOf ? (pointer, address) => keepSources(wrap(pointer, address), [anchorOf(address)]) : wrap;
}

wrapRecordsWith(withAnchor);
