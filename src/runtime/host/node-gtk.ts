/* node-gtk's native part. Its JavaScript takes long to start, and loads only for a program that needs it. */
import { addon } from "./addon.js";
import { checkHost } from "./fit.js";
import { loadNativeModule } from "./native-modules.js";

/** A pointer that only native code can read. */
export type External = object & { readonly external: unique symbol };
/** One of node-gtk's classes. Given a pointer, it makes a wrapper that borrows, copies or takes it. */
export type NativeClass = (new (pointer: External, ownership: number) => object) & { readonly prototype: object };
export const Ownership = { borrow: 0, copy: 1, take: 2 } as const;

/** A library as `gi.require()` gives it. */
export type HostModule = Record<string, unknown>;
/** An entry of a typelib. */
export type Info = object;

/** libgirepository's functions. */
export interface Repository {
  Repository_get_default(): object;
  Repository_require(this: object, namespace: string, version: string, flags: number): unknown;
  Repository_find_by_name(this: object, namespace: string, name: string): Info | null;
  Repository_get_version(this: object, namespace: string): string;
  Repository_get_c_prefix(this: object, namespace: string): string | null;
  Repository_get_search_path(): string[];
  BaseInfo_get_type(this: Info): number;
  registered_type_info_get_g_type(info: Info): bigint;
  struct_info_get_size(info: Info): bigint;
  union_info_get_size(info: Info): bigint;
  struct_info_find_field(info: Info, name: string): Info | null;
  field_info_get_offset(info: Info): number;
  object_info_get_class_struct(info: Info): Info | null;
  interface_info_get_iface_struct(info: Info): Info | null;
}

export interface NativePart {
  readonly System: {
    /** Crashes on an object without internal fields. */
    addressOf(wrapper: object): number;
    internalFieldCount(value: object): number;
    convertGValue(value: object): unknown;
  };
  Bootstrap(): Repository;
  GetModuleCache(): Record<string, HostModule | undefined>;
  GetConstantValue(info: Info): unknown;
  MakeObjectClass(info: Info): NativeClass;
  MakeBoxedClass(info: Info): NativeClass;
  IsRunningMicrotasks(): boolean;
}

const part = (name: string): unknown => loadNativeModule("node-gtk", `node-gtk/lib/${name}.js`);

export const native = part("native") as NativePart;
checkHost(native, (loadNativeModule("node-gtk", "node-gtk/package.json") as { version?: string }).version);

addon.loadOwnTypelib();
export const GI: Repository = native.Bootstrap();

/** `gi.require()`, without node-gtk's entry point, which builds the modules of GLib and GObject at once. */
export function requireHostModule(name: string, version?: string): HostModule {
  return (part("module") as { require: typeof requireHostModule }).require(name, version);
}
