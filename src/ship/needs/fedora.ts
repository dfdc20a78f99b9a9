/* The `Requires` of an rpm. */
import { basename } from "node:path";
import { compareVersions } from "../../../generator/namespace-id.js";
import { PACKAGES } from "../../../gir/namespaces.js";
import type { Prefix } from "../prefix/index.js";
import { extrasOf } from "./extras.js";
import type { UsedNamespace } from "./namespaces.js";

/** Fedora keeps a typelib with its library, in the package that the `-devel` one is named after. */
function byPackage({ id, oldest }: UsedNamespace): string[] {
  const isOfGlib = /^(GLib|GObject|Gio|GModule)/.test(id);
  const name = isOfGlib ? "glib2" : PACKAGES.find(([pattern]) => pattern.test(id))?.[1][1].replace(/-devel$/, "");
  if (!name) return [];
  return [oldest && name !== "gobject-introspection" ? `${name} >= ${oldest}` : name];
}

export function fedoraRequirements(prefix: Prefix): string[] {
  const { linkage, namespaces } = prefix;
  const sonames = [
    ...linkage.libraries,
    ...namespaces.flatMap(({ libraries }) => libraries.map((one) => basename(one))),
  ];
  const newest = (kind: string, soname: string): string[] =>
    linkage.versions
      .filter((one) => one.startsWith(`${kind}_`))
      .sort((a, b) => compareVersions(a.slice(kind.length + 1), b.slice(kind.length + 1)))
      .slice(-1)
      .map((version) => `${soname}(${version})(64bit)`);
  const all = [
    ...sonames.filter((name) => /^[\w.+-]+$/.test(name)).map((name) => `${name}()(64bit)`),
    ...newest("GLIBC", "libc.so.6"),
    ...newest("GLIBCXX", "libstdc++.so.6"),
    ...(sonames.includes("libgirepository-1.0.so.1") ? ["gobject-introspection"] : []),
    ...namespaces.flatMap(byPackage),
    ...extrasOf(prefix).map(({ fedora }) => fedora),
  ];
  return [...new Set(all)].filter((one) => !all.some((other) => other.startsWith(`${one} >=`))).sort();
}
