/* Types as the addon's tables want them, from the bindings' specs or from a GType alone. */
import { addon, type ParamDescription, type SlotDescription, type TypeDescription } from "../host/addon.js";
import { recordConversions } from "./record-conversions.js";
import { cSymbol, type Entry, findEntry, valueOf } from "./namespaces.js";
import type { EnumSpec, ParamSpec, RecordSpec, SignatureSpec, TypeSpec, ValueSpec } from "../spec.js";
import { type TypeInfo, typeInfo } from "./gtypes.js";
import { gtypeOfEntry, missingSymbolError } from "./installed.js";

const WORD = ["arm", "ia32"].includes(process.arch) ? "int32" : "int64";
const SCALAR_KINDS: Readonly<Record<string, string>> = {
  long: WORD,
  ssize: WORD,
  ulong: `u${WORD}`,
  size: `u${WORD}`,
  utf8: "string",
  filename: "string",
};
const TYPES_OF_GTYPES: Readonly<Record<string, TypeSpec | "void" | "any">> = {
  void: "void",
  gboolean: "boolean",
  gchar: "int8",
  guchar: "uint8",
  gint: "int32",
  guint: "uint32",
  glong: "long",
  gulong: "ulong",
  gint64: "int64",
  guint64: "uint64",
  gfloat: "float",
  gdouble: "double",
  gchararray: "utf8",
  GType: "gtype",
  GError: "error",
  GirderAny: "any",
  GStrv: { array: "utf8", zeroTerminated: true },
  GByteArray: { array: "uint8", container: "GByteArray" },
};

const ids = new Map<string, number>();

export function typeId(spec: TypeSpec | "void" | "any"): number {
  const key = typeof spec === "string" ? spec : JSON.stringify(spec);
  let id = ids.get(key);
  if (id === undefined) ids.set(key, (id = addon.defineType(describeType(spec))));
  return id;
}

function describeType(spec: TypeSpec | "void" | "any"): TypeDescription {
  if (typeof spec === "string") return spec.includes(".") ? describeNamed(spec) : { kind: SCALAR_KINDS[spec] ?? spec };
  if ("array" in spec) return { ...spec, kind: spec.container ?? "array", item: typeId(spec.array) };
  if ("list" in spec) return { kind: "list", item: typeId(spec.list) };
  if ("slist" in spec) return { kind: "slist", item: typeId(spec.slist) };
  if ("hash" in spec) return { kind: "hash", key: typeId(spec.hash[0]), item: typeId(spec.hash[1]) };
  return { kind: "callback", signature: signatureId("The callback", spec.callback) };
}

function describeNamed(label: string): TypeDescription {
  const entry = findEntry(label);
  if (!entry) throw new Error(`The bindings refer to ${label}, which they lack. Run "npx girder generate --force".`);
  const { spec } = entry;
  switch (spec.kind) {
    case "callback":
    case "function":
      return { kind: "callback", signature: signatureId(label, spec) };
    case "record": {
      const conversions = recordConversions(entry as Entry<RecordSpec>);
      const corrected = spec.size && { size: spec.size, copiedSize: conversions.size ?? 0 };
      return { kind: "record", name: label, ...conversions, ...corrected };
    }
    case "enum":
    case "flags":
      return { kind: spec.kind, name: label, members: spec.open ? [] : membersOf(spec, gtypeOfEntry(entry)) };
    default: {
      const gtype = gtypeOfEntry(entry);
      if (!gtype) throw missingSymbolError(label, entry.namespace, spec.since);
      return describeInstance(typeInfo(gtype));
    }
  }
}

/** The installed library may know more members than the bindings do. */
function membersOf(spec: EnumSpec, gtype: bigint): number[] {
  return Object.values({ ...spec.members, ...(gtype ? typeInfo(gtype).facts.nicks : undefined) });
}

function describeInstance(type: TypeInfo): TypeDescription {
  const named = { name: type.label, gtype: type.gtype };
  if (type.facts.fundamental === "GObject" || type.facts.fundamental === "GInterface")
    return { kind: "object", ...named };
  if (type.facts.fundamental === "GParam") {
    const [ref, unref] = ["g_param_spec_ref", "g_param_spec_unref"].map((name) => cSymbol(undefined, name));
    return { kind: "fundamental", ...named, ref, unref };
  }
  for (const { entry } of type.lineage) {
    if (entry?.spec.kind !== "class" || !entry.spec.fundamental) continue;
    const { ref, unref } = entry.spec.fundamental;
    return {
      kind: "fundamental",
      ...named,
      ref: cSymbol(entry.namespace, ref),
      unref: cSymbol(entry.namespace, unref),
    };
  }
  return { kind: "pointer" };
}

const idsOfGTypes = new Map<bigint, number>();

/** A type that nothing describes is an opaque pointer, which reads as null. */
export function typeIdOfGType(gtype: bigint): number {
  let id = idsOfGTypes.get(gtype);
  if (id !== undefined) return id;
  const type = typeInfo(gtype);
  const { name, fundamental, nicks } = type.facts;
  const spec = TYPES_OF_GTYPES[name] ?? TYPES_OF_GTYPES[fundamental];
  if (spec) id = typeId(spec);
  else if (name === "GValue") id = plainValueTypeId();
  else if (type.entry) id = typeId(type.entry.label as TypeSpec);
  else if (!nicks) id = addon.defineType(describeInstance(type));
  else id = addon.defineType({ kind: fundamental === "GEnum" ? "enum" : "flags", name, members: Object.values(nicks) });
  idsOfGTypes.set(gtype, id);
  return id;
}

/** Gives a `GObject.Value` back as it is, and puts anything else into one. */
type Pack = (content: unknown, label: string) => object;

declare module "../host/addon.js" {
  interface TypeDescription {
    readonly pack?: Pack;
  }
}

let pack: Pack;
let plainValueId: number | undefined;

/** `GObject.Value` calls it as it is bound. */
export function packValuesWith(packer: Pack): void {
  pack = packer;
}

/** The type of a GValue that a plain value may stand for. */
function plainValueTypeId(): number {
  if (plainValueId !== undefined) return plainValueId;
  const entry = findEntry("GObject.Value") as Entry<RecordSpec>;
  valueOf(entry);
  return (plainValueId = addon.defineType({ kind: "record", name: entry.label, ...recordConversions(entry), pack }));
}

function plainTypeId(type: TypeSpec): number {
  const item = plainValueTypeId();
  return typeof type === "string" ? item : addon.defineType({ ...describeType(type), item });
}

export function slotOf(spec: ValueSpec, label: string): SlotDescription {
  return {
    type: (spec.plain ? plainTypeId : typeId)(spec.type),
    label,
    nullable: spec.nullable,
    transfer: spec.transfer,
  };
}

function describeParam(param: ParamSpec, label: string): ParamDescription {
  const isHidden = param.role !== undefined && param.role !== "length";
  const type =
    isHidden && typeof param.type === "string" && param.type.includes(".") ? hiddenType(param.type) : param.type;
  return {
    ...param,
    ...slotOf({ ...param, type }, `${label}: ${param.direction === "out" ? "result" : "argument"} "${param.name}"`),
    // A handler that changes a text buffer has to bring the iterators that it was given up to date.
    writeBack: param.callerAllocates || (param.type === "Gtk.TextIter" && !param.direction),
  };
}

/** A hidden parameter is only ever zero or the addon's own pointer, so its type need not be bound. */
function hiddenType(label: string): TypeSpec {
  const kind = findEntry(label)?.spec.kind;
  return kind === "enum" || kind === "flags" ? "int32" : "pointer";
}

export interface SignatureOptions {
  readonly instance?: SlotDescription;
  /** The range of its one parameter. */
  readonly range?: { readonly min?: number; readonly max?: number };
}

export function signatureId(label: string, spec: SignatureSpec, { instance, range }: SignatureOptions = {}): number {
  const resultLabel = `${label}: the result`;
  return addon.defineSignature({
    label,
    instance,
    params: (spec.params ?? []).map((param) => ({ ...describeParam(param, label), min: range?.min, max: range?.max })),
    result: spec.returns ? slotOf(spec.returns, resultLabel) : { type: typeId("void"), label: resultLabel },
    skipsResult: spec.returns?.skip,
    throws: spec.throws,
  });
}

export function instanceSlot(gtype: bigint, label: string): SlotDescription {
  return { type: typeIdOfGType(gtype), label: `${label}: this` };
}

/** For the methods of a class struct, which get a class in place of an instance. */
export function classSlot(type: TypeInfo, label: string): SlotDescription {
  return {
    type: addon.defineType({ kind: "class", name: type.label, gtype: type.gtype }),
    label: `${label}: the class`,
  };
}
