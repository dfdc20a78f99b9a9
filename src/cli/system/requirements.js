// What Girder needs of the machine. This folder is plain JavaScript on Node's own modules, because the set-up scripts
// use it before anything is installed or compiled.
import {
  hasCommand,
  hasFont,
  hasGStreamerPlugin,
  hasLibrary,
  hasSharedFile,
  hasSvgLoader,
  hasTypelib,
  libraryVersion,
  outputOf,
} from "./probes.js";

/**
 * @typedef {object} Requirement
 * @property {string} label
 * @property {() => boolean} isMet
 * @property {Partial<Record<import("./package-manager.js").ManagerName, string>>} packages Separated by spaces. A
 *   manager is left out where it has no such package.
 */

/** @type {(name: string) => () => boolean} */
const command = (name) => () => hasCommand(name);
/** @type {(name: string) => () => boolean} */
const library = (name) => () => libraryVersion(name) !== undefined;
/** @type {(name: string) => Requirement["packages"]} */
const everywhere = (name) => ({ apt: name, dnf: name, pacman: name, brew: name });

/** What compiles node-gtk and the addon. @type {Requirement[]} */
export const buildTools = [
  {
    label: "a C and C++ compiler, and make",
    isMet: () => [process.env["CC"] ?? "cc", process.env["CXX"] ?? "c++", "make"].every(hasCommand),
    packages: { apt: "build-essential", dnf: "gcc-c++ make", pacman: "base-devel" },
  },
  {
    label: "Python 3",
    isMet: command("python3"),
    packages: { apt: "python3", dnf: "python3", pacman: "python", brew: "python" },
  },
  {
    label: "pkg-config",
    isMet: command("pkg-config"),
    packages: { apt: "pkg-config", dnf: "pkgconf-pkg-config", pacman: "pkgconf", brew: "pkgconf" },
  },
  {
    label: "GObject Introspection",
    isMet: library("gobject-introspection-1.0"),
    packages: {
      ...everywhere("gobject-introspection"),
      apt: "libgirepository1.0-dev",
      dnf: "gobject-introspection-devel",
    },
  },
  {
    label: "cairo's headers",
    isMet: library("cairo"),
    packages: { ...everywhere("cairo"), apt: "libcairo2-dev", dnf: "cairo-devel" },
  },
  {
    label: "libffi's headers",
    isMet: library("libffi"),
    packages: { ...everywhere("libffi"), apt: "libffi-dev", dnf: "libffi-devel" },
  },
];

/** What node-gtk and the addon link to and load, once they are built. @type {Requirement} */
export const introspection = {
  label: "the libraries of GObject Introspection and cairo",
  isMet: () => ["libgirepository-1.0.so.1", "libcairo.so.2"].every(hasLibrary) && hasTypelib("GIRepository-2.0"),
  packages: {
    apt: "libgirepository-1.0-1 gir1.2-girepository-2.0 libcairo2",
    dnf: "gobject-introspection cairo",
    pacman: "gobject-introspection-runtime cairo",
    brew: "gobject-introspection cairo",
  },
};

/** @type {Requirement} */
export const gtk = {
  label: "GTK 4",
  isMet: library("gtk4"),
  packages: { ...everywhere("gtk4"), apt: "libgtk-4-dev", dnf: "gtk4-devel" },
};

/** @type {Requirement} */
export const adwaita = {
  label: "libadwaita",
  isMet: library("libadwaita-1"),
  packages: { ...everywhere("libadwaita"), apt: "libadwaita-1-dev", dnf: "libadwaita-devel" },
};

/** @type {Requirement} */
export const svgLoader = {
  label: "an SVG loader, without which icons come out blank",
  isMet: hasSvgLoader,
  packages: { ...everywhere("librsvg"), apt: "librsvg2-common", dnf: "librsvg2" },
};

/** What compiles an app's settings and resources. @type {Requirement[]} */
export const dataTools = [
  {
    label: "glib-compile-schemas",
    isMet: command("glib-compile-schemas"),
    packages: { apt: "libglib2.0-bin", dnf: "glib2", pacman: "glib2", brew: "glib" },
  },
  {
    label: "glib-compile-resources",
    isMet: command("glib-compile-resources"),
    packages: { apt: "libglib2.0-dev-bin", dnf: "glib2-devel", pacman: "glib2", brew: "glib" },
  },
];

/** What a window needs to look right. @type {Requirement[]} */
export const appearance = [
  {
    label: "the Adwaita icons",
    isMet: () => hasSharedFile("icons/Adwaita/index.theme"),
    packages: everywhere("adwaita-icon-theme"),
  },
  svgLoader,
  {
    label: "a font",
    isMet: hasFont,
    packages: { apt: "fontconfig fonts-dejavu-core", dnf: "dejavu-sans-fonts", pacman: "ttf-dejavu" },
  },
];

/** @type {Requirement} */
export const virtualDisplay = {
  label: "Xvfb",
  isMet: () => process.platform !== "linux" || (hasCommand("xvfb-run") && hasCommand("xauth")),
  packages: { apt: "xvfb xauth", dnf: "xorg-x11-server-Xvfb xorg-x11-xauth", pacman: "xorg-server-xvfb xorg-xauth" },
};

/** The programs that `girder build` runs, each for the formats that need it. @satisfies {Record<string, Requirement>} */
export const packagingTools = {
  tar: { label: "GNU tar", isMet: command("tar"), packages: { ...everywhere("tar"), brew: "gnu-tar" } },
  gzip: { label: "gzip", isMet: command("gzip"), packages: everywhere("gzip") },
  strip: { label: "strip", isMet: command("strip"), packages: everywhere("binutils") },
  dpkg: { label: "dpkg-deb", isMet: command("dpkg-deb"), packages: everywhere("dpkg") },
  rpm: {
    label: "rpmbuild",
    isMet: command("rpmbuild"),
    packages: { ...everywhere("rpm"), dnf: "rpm-build", pacman: "rpm-tools" },
  },
  flatpak: {
    label: "flatpak-builder",
    isMet: () => hasCommand("flatpak") && hasCommand("flatpak-builder"),
    packages: { apt: "flatpak flatpak-builder", dnf: "flatpak flatpak-builder", pacman: "flatpak flatpak-builder" },
  },
};

/** @type {(name: string, packages: Requirement["packages"]) => Requirement} */
const tool = (name, packages) => ({ label: name, isMet: command(name), packages });
/** @type {(statement: string) => () => boolean} */
const python = (statement) => () =>
  ["/usr/bin/python3", "python3"].some((program) => outputOf(program, "-c", statement) !== undefined);

/** @type {Requirement[]} */
export const testTools = [
  packagingTools.dpkg,
  packagingTools.rpm,
  tool("cpio", everywhere("cpio")),
  tool("desktop-file-validate", everywhere("desktop-file-utils")),
  tool("appstreamcli", everywhere("appstream")),
  tool("chromium", { apt: "chromium", dnf: "chromium", pacman: "chromium" }),
  {
    label: "AT-SPI and its Python client",
    isMet: () => hasSharedFile("dbus-1/services/org.a11y.Bus.service") && python("import pyatspi")(),
    packages: {
      apt: "at-spi2-core python3-pyatspi",
      dnf: "at-spi2-core python3-pyatspi",
      pacman: "at-spi2-core python-atspi",
    },
  },
  {
    label: "GStreamer and its base plugins",
    isMet: () => library("gstreamer-1.0")() && hasGStreamerPlugin("videotestsrc"),
    packages: {
      apt: "libgstreamer1.0-dev gstreamer1.0-plugins-base",
      dnf: "gstreamer1-devel gstreamer1-plugins-base",
      pacman: "gstreamer gst-plugins-base",
      brew: "gstreamer",
    },
  },
  {
    label: "Vte for GTK 4",
    isMet: library("vte-2.91-gtk4"),
    packages: { apt: "libvte-2.91-gtk4-dev", dnf: "vte291-gtk4-devel", pacman: "vte4", brew: "vte3" },
  },
  {
    label: "JSON-GLib",
    isMet: library("json-glib-1.0"),
    packages: { ...everywhere("json-glib"), apt: "libjson-glib-dev", dnf: "json-glib-devel" },
  },
  { label: "xdotool", isMet: command("xdotool"), packages: { apt: "xdotool", dnf: "xdotool", pacman: "xdotool" } },
  {
    label: "D-Bus",
    isMet: command("dbus-launch"),
    packages: { ...everywhere("dbus"), apt: "dbus-x11", dnf: "dbus-x11" },
  },
  { label: "gettext", isMet: command("msgfmt"), packages: everywhere("gettext") },
  {
    label: "locale sources",
    isMet: () => process.platform !== "linux" || hasSharedFile("i18n/locales/de_DE"),
    packages: { apt: "locales", dnf: "glibc-locale-source", pacman: "glibc" },
  },
  {
    label: "g-ir-scanner and its test sources",
    isMet: command("g-ir-scanner"),
    packages: { ...everywhere("gobject-introspection"), dnf: "gobject-introspection-devel" },
  },
  {
    label: "gtk4-builder-tool",
    isMet: command("gtk4-builder-tool"),
    packages: { ...everywhere("gtk4"), apt: "libgtk-4-bin", dnf: "gtk4-devel" },
  },
  {
    label: "GTK 3",
    isMet: library("gtk+-3.0"),
    packages: { apt: "libgtk-3-dev", dnf: "gtk3-devel", pacman: "gtk3", brew: "gtk+3" },
  },
  {
    label: "GtkSourceView 5",
    isMet: library("gtksourceview-5"),
    packages: { ...everywhere("gtksourceview5"), apt: "libgtksourceview-5-dev", dnf: "gtksourceview5-devel" },
  },
];

/** For `npm run check:wayland`. */
export const waylandCompositor = tool("weston", { apt: "weston", dnf: "weston", pacman: "weston" });

/** The peers that the benchmarks measure against. @type {Requirement[]} */
export const benchmarkPeers = [
  { label: "GJS", isMet: command("gjs"), packages: everywhere("gjs") },
  {
    label: "PyGObject",
    isMet: python("import gi"),
    packages: { apt: "python3-gi", dnf: "python3-gobject", pacman: "python-gobject", brew: "pygobject3" },
  },
];
