/* The `Depends` of a deb. */
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { compareVersions } from "../../../generator/namespace-id.js";
import { libraryFolders, outputOf, typelibFolders } from "../../cli/system/probes.js";
import type { Prefix } from "../prefix/index.js";
import { extrasOf } from "./extras.js";
import type { UsedNamespace } from "./namespaces.js";

/** Namespaces whose typelib lies in a package that is named after another. Debian's rule covers the others. */
const SHARED: readonly (readonly [RegExp, string])[] = [
  [/^(GLib|GObject|Gio|GModule|GLibUnix|GioUnix)-2/, "gir1.2-glib-2.0"],
  [/^(cairo|freetype2|fontconfig|xlib|xft|xfixes|xrandr|libxml2|DBus|GL|Vulkan)-/, "gir1.2-freedesktop"],
  [/^G[tds]k(X11|Wayland)?-4/, "gir1.2-gtk-4.0"],
  [/^G[td]k(X11)?-3/, "gir1.2-gtk-3.0"],
  [/^Pango/, "gir1.2-pango-1.0"],
  [/^GdkPix/, "gir1.2-gdkpixbuf-2.0"],
  [/^Gst(Base|Check|Controller|Net)?-/, "gir1.2-gstreamer-1.0"],
  [/^Gst(Allocators|App|Audio|GL|Pbutils|Rtp|Rtsp|Sdp|Tag|Video)-/, "gir1.2-gst-plugins-base-1.0"],
];

/** Under the names that every release since Debian 12 and Ubuntu 22.04 has or provides. */
const LIBRARIES: readonly (readonly [RegExp, string])[] = [
  [/^(lib(c|m|dl|rt|pthread|util|resolv)\.so|ld-)/, "libc6"],
  [/^libg(lib|object|io|module|thread)-2/, "libglib2.0-0"],
  [/^libstdc\+\+\.so\.6/, "libstdc++6"],
  [/^libgcc_s\.so\.1/, "libgcc-s1"],
  [/^libgirepository-1\.0\.so\.1/, "libgirepository-1.0-1"],
  [/^libcairo\.so\.2/, "libcairo2"],
  [/^libffi\.so\.8/, "libffi8"],
];

/** The GCC that brought each version of libstdc++'s symbols, from `GLIBCXX_3.4.26` on. */
const GCC_OF_SYMBOLS = ["9", "9", "9", "11", "12", "13", "13", "14", "15"];

/** The installed package that has a file of that name in one of `folders`. */
function ownerOf(name: string, folders: readonly string[]): string | undefined {
  const file = folders.map((folder) => join(folder, name)).find(existsSync);
  const spellings = file ? [file, realpathSync(file), file.replace(/^\/usr/, "")] : [];
  return spellings
    .map((path) => outputOf("dpkg-query", "--search", path)?.match(/^[a-z\d][a-z\d+.-]+(?=:)/m)?.[0])
    .find(Boolean);
}

function packageOfNamespace({ id }: UsedNamespace): string {
  const known = SHARED.find(([pattern]) => pattern.test(id))?.[1];
  return known ?? ownerOf(`${id}.typelib`, typelibFolders()) ?? `gir1.2-${id.toLowerCase().replaceAll("_", "-")}`;
}

export function debianDependencies(prefix: Prefix, warn: (message: string) => void): string[] {
  const oldest = new Map<string, string | undefined>();
  const need = (name: string, version?: string): void => {
    oldest.set(
      name,
      [version, oldest.get(name)]
        .filter((one) => one !== undefined)
        .sort(compareVersions)
        .at(-1),
    );
  };
  for (const library of prefix.linkage.libraries) {
    const name = LIBRARIES.find(([pattern]) => pattern.test(library))?.[1] ?? ownerOf(library, libraryFolders());
    if (name) need(name);
    else warn(`No installed package has ${library}, so the deb does not depend on it.`);
  }
  for (const [kind, version = ""] of prefix.linkage.versions.map((one) => one.split("_"))) {
    if (kind === "GLIBC") need("libc6", version);
    else need("libstdc++6", GCC_OF_SYMBOLS[Math.min(Number(version.split(".")[2]) - 26, GCC_OF_SYMBOLS.length - 1)]);
  }
  // node-gtk reads this typelib first. Debian 12 has it in gir1.2-glib-2.0, which provides this name.
  if (oldest.has("libgirepository-1.0-1")) need("gir1.2-girepository-2.0");
  for (const namespace of prefix.namespaces) {
    const name = packageOfNamespace(namespace);
    // Up to Debian 12, GLib's typelibs had the version of GObject Introspection.
    if (name === "gir1.2-glib-2.0") need("libglib2.0-0", namespace.oldest);
    need(name, name === "gir1.2-glib-2.0" || name === "gir1.2-freedesktop" ? undefined : namespace.oldest);
  }
  for (const { debian } of extrasOf(prefix)) need(debian);
  return [...oldest].map(([name, version]) => (version ? `${name} (>= ${version})` : name)).sort();
}
