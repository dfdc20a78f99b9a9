import { loadNativeModule } from "./native-modules.js";

/** A pointer that only native code can read. */
export type External = object & { readonly external: unique symbol };
/** One of node-gtk's classes. Given a pointer, it makes a wrapper that borrows, copies or takes it. */
export type NativeClass = (new (pointer: External, ownership: Ownership) => object) & { readonly prototype: object };
export const Ownership = { borrow: 0, copy: 1, take: 2 } as const;
export type Ownership = (typeof Ownership)[keyof typeof Ownership];

export type NodeGtkModule = Record<string, unknown>;
export type Info = object;

interface Repository {
  Repository_get_default(): object;
  Repository_require(this: object, namespace: string, version: string, flags: number): unknown;
  Repository_find_by_name(this: object, namespace: string, name: string): Info | null;
  Repository_get_version(this: object, namespace: string): string;
  Repository_get_shared_library(this: object, namespace: string): string | null;
  BaseInfo_get_name(this: Info): string;
  BaseInfo_get_type(this: Info): number;
  InfoType: Record<"STRUCT" | "UNION" | "OBJECT", number>;
  registered_type_info_get_g_type(info: Info): bigint;
  struct_info_get_size(info: Info): bigint;
  union_info_get_size(info: Info): bigint;
  struct_info_find_field(info: Info, name: string): Info | null;
  field_info_get_offset(info: Info): number;
  object_info_get_class_struct(info: Info): Info | null;
  interface_info_get_iface_struct(info: Info): Info | null;
}

interface NodeGtk {
  require(namespace: string, version?: string): NodeGtkModule;
  readonly _cache: Record<string, NodeGtkModule | undefined>;
  readonly _GIRepository: Repository;
  readonly System: {
    /** Crashes on an object without internal fields. */
    addressOf(wrapper: object): number;
    internalFieldCount(value: object): number;
    convertGValue(value: object): unknown;
  };
}

interface NodeGtkInternals {
  readonly System: NodeGtk["System"];
  GetModuleCache(): NodeGtk["_cache"];
  IsRunningMicrotasks(): boolean;
  GetBaseClass(): NativeClass;
}

const part = (name: string): unknown => loadNativeModule("node-gtk", `node-gtk/lib/${name}.js`);

export const internal = part("native") as NodeGtkInternals;

/** Put together from its parts, since node-gtk's entry point builds the modules of GLib and GObject at once. */
export const gi: NodeGtk = {
  _cache: internal.GetModuleCache(),
  _GIRepository: (part("bootstrap") as { GI: Repository }).GI,
  require: (part("module") as NodeGtk).require,
  System: internal.System,
};
