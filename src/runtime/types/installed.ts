/* What only the installed library can tell: its version, and the layout of its structs on this machine. */
import { addon } from "../host/addon.js";
import { type HostClass, hostClass } from "../host/classes.js";
import { gi, type Info, type NodeGtkModule } from "../host/node-gtk.js";
import { type Entry, findNamespace, type LoadedNamespace } from "./namespaces.js";

const GI = gi._GIRepository;

function infoOf(entry: Entry): Info | null {
  return GI.Repository_find_by_name.call(GI.Repository_get_default(), entry.namespace.spec.name, entry.name);
}

/** 0n for a symbol that has none, or that the installed library lacks. GObject knows a type only once it is asked for. */
export function gtypeOfEntry(entry: Entry): bigint {
  const name = (entry.spec as { gtype?: string }).gtype;
  if (!name) return 0n;
  const info = !addon.gtypeNamed(name) && infoOf(entry);
  if (info) GI.registered_type_info_get_g_type(info);
  return addon.gtypeNamed(name);
}

function isKind(info: Info, kind: keyof typeof GI.InfoType): boolean {
  return GI.BaseInfo_get_type.call(info) === GI.InfoType[kind];
}

/** 0 for an opaque record. */
export function recordSize(entry: Entry): number {
  const info = infoOf(entry);
  if (info && isKind(info, "STRUCT")) {
    const size = Number(GI.struct_info_get_size(info));
    // Graphene's vectors are aligned to 16 bytes, which its typelib does not know.
    return entry.namespace.spec.name === "Graphene" && size > 16 ? Math.ceil(size / 16) * 16 : size;
  }
  return info && isKind(info, "UNION") ? Number(GI.union_info_get_size(info)) : 0;
}

const UNKNOWN_OFFSET = 0xffff;

function offsetInStruct(struct: Info | null, name: string): number | undefined {
  const field = struct && GI.struct_info_find_field(struct, name);
  const offset = field ? GI.field_info_get_offset(field) : UNKNOWN_OFFSET;
  return offset === UNKNOWN_OFFSET ? undefined : offset;
}

export function fieldOffset(record: Entry, name: string): number | undefined {
  const info = infoOf(record);
  return info && isKind(info, "UNION") ? 0 : offsetInStruct(info, name);
}

export function virtualOffset(owner: Entry, slot: string): number | undefined {
  const info = infoOf(owner);
  if (!info) return undefined;
  const struct = isKind(info, "OBJECT")
    ? GI.object_info_get_class_struct(info)
    : GI.interface_info_get_iface_struct(info);
  return offsetInStruct(struct, slot);
}

const LIBRARIES: Readonly<Record<string, readonly [title: string, versionedBy: string]>> = {
  Gtk: ["GTK", "Gtk"],
  Gdk: ["GTK", "Gtk"],
  Gsk: ["GTK", "Gtk"],
  Adw: ["libadwaita", "Adw"],
  Gio: ["GLib", "GLib"],
  GObject: ["GLib", "GLib"],
};

function installedVersion(module: NodeGtkModule | undefined): string | undefined {
  const parts = ["MAJOR", "MINOR", "MICRO"].map((part) => module?.[`${part}_VERSION`] ?? module?.[`VERSION_${part}`]);
  return parts[0] === undefined ? undefined : parts.filter((part) => part !== undefined).join(".");
}

/** For a symbol that the bindings have and the installed library has not. */
export function missingSymbolError(label: string, namespace: LoadedNamespace | undefined, since?: string): Error {
  if (!namespace) return new Error(`${label} is not in the libraries that are loaded`);
  const { name, version } = namespace.spec;
  const [title, versionedBy] = LIBRARIES[name] ?? [name, name];
  const installed = installedVersion(gi._cache[versionedBy]) ?? version;
  const needed = since ?? installedVersion(findNamespace(versionedBy)?.spec.constants);
  return new Error(
    needed && needed !== installed
      ? `${label} needs ${title} ${needed}, and this system has ${installed}`
      : `${label} is not in this system's ${title} ${installed}`,
  );
}

/** The host's class for a class or a record. Undefined if the installed library lacks it. */
export function hostClassOf(entry: Entry): HostClass | undefined {
  return hostClass(entry.namespace.module, entry.name);
}
