/* What only the installed library can tell: its version, and the layout of its structs on this machine. */
import { LIBRARY_TITLES, RECORD_ALIGNMENTS } from "../../../gir/installed.js";
import { addon } from "../host/addon.js";
import { type HostClass, hostClass } from "../host/classes.js";
import { installedVersion, versionFrom } from "../host/libraries.js";
import { offsetOfField, offsetOfVirtual, registerType, sizeOfRecord } from "../host/typelibs.js";
import { type Entry, findNamespace, type LoadedNamespace } from "./namespaces.js";

/** 0n for a symbol that has none, or that the installed library lacks. */
export function gtypeOfEntry(entry: Entry): bigint {
  const name = (entry.spec as { gtype?: string }).gtype;
  if (!name) return 0n;
  if (!addon.gtypeNamed(name)) registerType(entry.namespace.spec.name, entry.name);
  return addon.gtypeNamed(name);
}

/** The host's class for a class or a record. Undefined if the installed library lacks it. */
export function hostClassOf(entry: Entry): HostClass | undefined {
  return hostClass(entry.namespace.spec.name, entry.name);
}

/** 0 for an opaque record. */
export function recordSize({ namespace, name }: Entry): number {
  const size = sizeOfRecord(namespace.spec.name, name);
  const alignment = RECORD_ALIGNMENTS[namespace.spec.name] ?? size;
  return size > alignment ? Math.ceil(size / alignment) * alignment : size;
}

export function fieldOffset(record: Entry, name: string): number | undefined {
  return offsetOfField(record.namespace.spec.name, record.name, name);
}

export function virtualOffset(owner: Entry, slot: string): number | undefined {
  return offsetOfVirtual(owner.namespace.spec.name, owner.name, slot);
}

/** For a symbol that the bindings have and the installed library has not. */
export function missingSymbolError(label: string, namespace: LoadedNamespace | undefined, since?: string): Error {
  if (!namespace) return new Error(`${label} is not in the libraries that are loaded`);
  const { name, version } = namespace.spec;
  const [title, versionedBy] = LIBRARY_TITLES[name] ?? [name, name];
  const installed = installedVersion(versionedBy) ?? version;
  const needed = since ?? versionFrom((constant) => findNamespace(versionedBy)?.spec.constants.get(constant));
  return new Error(
    needed && needed !== installed
      ? `${label} needs ${title} ${needed}, and this system has ${installed}`
      : `${label} is not in this system's ${title} ${installed}`,
  );
}
