/* Making structs, and their fields. */
import { addon, type AnyFunction } from "../host/addon.js";
import { describe, suggestion } from "../errors/describe.js";
import { viewableRecord, viewInto } from "../lifetime/sources.js";
import { camelCase } from "../names.js";
import { type Entry, valueOf } from "../types/namespaces.js";
import type { FieldSpec, RecordSpec, TypeSpec } from "../spec.js";
import { fieldOffset, missingSymbolError } from "../types/installed.js";
import { slotOf, typeId } from "../types/signatures.js";

type BoundField = ReturnType<typeof addon.bindField>;

function bindField(entry: Entry<RecordSpec>, label: string, spec: FieldSpec): BoundField {
  const offset = fieldOffset(entry, spec.field);
  if (offset === undefined) throw missingSymbolError(label, entry.namespace);
  const field: BoundField & { address?(this: unknown): number } = addon.bindField({
    owner: slotOf({ type: entry.label as TypeSpec }, `${label}: this`),
    value: slotOf({ type: spec.type, nullable: spec.inline ? undefined : true }, label),
    offset,
    inline: spec.inline,
  });
  const inner = spec.inline && viewableRecord(spec.type);
  if (!inner) return field;
  return {
    set: field.set,
    get(): object {
      return viewInto(this, inner, field.address!.call(this));
    },
  };
}

export function addFields(entry: Entry<RecordSpec>, prototype: object): void {
  for (const [name, spec] of Object.entries(entry.spec.fields ?? {})) {
    const label = `${entry.label}.${name}`;
    let field: BoundField | undefined;
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: unknown): unknown {
        field ??= bindField(entry, label, spec);
        if (!spec.length) return field.get.call(this);
        return Reflect.apply(field.get, this, [Math.max(0, Number(Reflect.get(prototype, spec.length, this)))]);
      },
      set(this: unknown, value: unknown): void {
        field ??= bindField(entry, label, spec);
        if (!spec.writable || !field.set) throw new TypeError(`${label} is read-only`);
        field.set.call(this, value);
      },
    });
  }
}

function withFields(entry: Entry<RecordSpec>, record: object, values: unknown): object {
  if (values === undefined || values === null) return record;
  if (typeof values !== "object") {
    throw new TypeError(`${entry.label}: the constructor takes an object of fields, got ${describe(values)}`);
  }
  const names = Object.keys(entry.spec.fields ?? {});
  for (const [key, value] of Object.entries(values)) {
    const name = camelCase(key);
    if (!names.includes(name))
      throw new TypeError(`${entry.label} has no field ${describe(key)}.${suggestion(key, names)}`);
    if (value !== undefined) (record as Record<string, unknown>)[name] = value;
  }
  return record;
}

export function constructRecord(entry: Entry<RecordSpec>, args: unknown[]): object {
  const { construct, statics } = entry.spec;
  if (!construct) throw new TypeError(`${entry.label} cannot be made with new`);
  if (construct === true) return withFields(entry, addon.newRecord(typeId(entry.label as TypeSpec)), args[0]);
  const record = ((valueOf(entry) as Record<string, AnyFunction>)[construct] as AnyFunction)(...args) as object | null;
  if (!record) throw new Error(`${entry.label} could not be made from these arguments`);
  return statics?.[construct]?.params?.length ? record : withFields(entry, record, args[0]);
}
