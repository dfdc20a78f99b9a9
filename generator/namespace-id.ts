export const NAMESPACE_NAME = /^[A-Za-z]\w*$/;
export const NAMESPACE_VERSION = /^\w+([.-]\w+)*$/;

export interface NamespaceId {
  readonly name: string;
  readonly version: string;
}

/** `Gtk-4.0`: how files, arguments and reports name a namespace. */
export function idOf({ name, version }: NamespaceId): string {
  return `${name}-${version}`;
}

/** A version may have a dash of its own, as in `Vte-4-2.91`. */
export const nameOf = (id: string): string => id.split("-", 1)[0] ?? "";

export function parseId(id: string): NamespaceId | undefined {
  const name = nameOf(id);
  const version = id.slice(name.length + 1);
  return NAMESPACE_NAME.test(name) && NAMESPACE_VERSION.test(version) ? { name, version } : undefined;
}

export function describeWrongId(id: unknown): string {
  return `${JSON.stringify(id)} is not a namespace and its version, such as Gtk-4.0`;
}

/** `Gtk=4.6`: a namespace, and the version of its library. */
export function parseTarget(target: string): NamespaceId | undefined {
  const [name = "", version = "", ...rest] = target.split("=");
  return NAMESPACE_NAME.test(name) && /^\d+(\.\d+)*$/.test(version) && !rest.length ? { name, version } : undefined;
}

/** Compares dotted versions number by number, so that 4.10 comes after 4.8. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) => version.split(".").map((part) => parseInt(part, 10) || 0));
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const difference = (left[i] ?? 0) - (right[i] ?? 0);
    if (difference) return difference;
  }
  return 0;
}
