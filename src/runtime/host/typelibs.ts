/* What a loaded library's typelib says. Asking builds none of node-gtk's modules. */
import { addon } from "./addon.js";
import { GI, type Info, native } from "./node-gtk.js";

declare module "./addon.js" {
  interface Addon {
    /** The methods, properties and fields of the typelib's entry at an address, in camelCase, each before a space. */
    typelibMembers(info: number): string;
  }
}

/** `GIInfoType` */
export const KIND = {
  struct: 3,
  boxed: 4,
  enum: 5,
  flags: 6,
  object: 7,
  interface: 8,
  constant: 9,
  union: 11,
} as const;
const UNKNOWN_OFFSET = 0xffff;
/** `G_TYPE_NONE` */
export const NO_GTYPE = 4n;

export const repository: object = GI.Repository_get_default();

export function findInfo(namespace: string, name: string): Info | null {
  return GI.Repository_find_by_name.call(repository, namespace, name);
}

export function kindOf(info: Info | null): number | undefined {
  return info ? GI.BaseInfo_get_type.call(info) : undefined;
}

/** GObject knows a type only once it has been asked for. */
export function registerType(namespace: string, name: string): void {
  const info = findInfo(namespace, name);
  const kind = kindOf(info);
  if (info && kind !== KIND.constant && Object.values<unknown>(KIND).includes(kind))
    GI.registered_type_info_get_g_type(info);
}

/** Undefined if the installed library has no such constant. */
export function constantOf(namespace: string, name: string): unknown {
  const info = findInfo(namespace, name);
  return info && kindOf(info) === KIND.constant ? native.GetConstantValue(info) : undefined;
}

/** 0 for an opaque record. */
export function sizeOfRecord(namespace: string, name: string): number {
  const info = findInfo(namespace, name);
  if (info && kindOf(info) === KIND.struct) return Number(GI.struct_info_get_size(info));
  return info && kindOf(info) === KIND.union ? Number(GI.union_info_get_size(info)) : 0;
}

function offsetInStruct(struct: Info | null, name: string): number | undefined {
  const field = struct && GI.struct_info_find_field(struct, name);
  const offset = field ? GI.field_info_get_offset(field) : UNKNOWN_OFFSET;
  return offset === UNKNOWN_OFFSET ? undefined : offset;
}

export function offsetOfField(namespace: string, record: string, field: string): number | undefined {
  const info = findInfo(namespace, record);
  return kindOf(info) === KIND.union ? 0 : offsetInStruct(info, field);
}

/** Where a virtual method is in the struct of its class or interface. */
export function offsetOfVirtual(namespace: string, owner: string, slot: string): number | undefined {
  const info = findInfo(namespace, owner);
  if (!info) return undefined;
  const isClass = kindOf(info) === KIND.object;
  return offsetInStruct(
    isClass ? GI.object_info_get_class_struct(info) : GI.interface_info_get_iface_struct(info),
    slot,
  );
}

/** The names that node-gtk gives the instance members of a class, an interface or a record. */
export function memberNames(info: Info): string[] {
  return addon.typelibMembers(native.System.addressOf(info)).split(" ").slice(0, -1);
}
