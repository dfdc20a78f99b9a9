/** What is generated when neither the command nor the app's `package.json` names a namespace. */
export const DEFAULT_NAMESPACES = { required: ["Gtk-4.0"], ifInstalled: ["Adw-1"] } as const;

/** Importing one of these says how to generate it, even on a machine that lacks its GIR. */
export const WELL_KNOWN: readonly string[] =
  `Adw-1 GdkWayland-4.0 GdkX11-4.0 GioUnix-2.0 GLibUnix-2.0 Gst-1.0 GstApp-1.0
  GstVideo-1.0 GtkSource-5 JavaScriptCore-6.0 Json-1.0 Notify-0.7 Rsvg-2.0 Secret-1 Shumate-1.0 Soup-3.0 Spelling-1
  Vte-3.91 WebKit-6.0 Xdp-1.0`.split(/\s+/);

/** Namespaces that share their version numbers, so that a target for one holds for all. */
export const RELEASED_TOGETHER: readonly (readonly string[])[] = [
  ["Gtk", "Gdk", "Gsk", "GdkX11", "GdkWayland", "GdkWin32", "GdkMacos"],
  ["GLib", "GObject", "Gio", "GModule", "GLibUnix", "GioUnix"],
  ["Pango", "PangoCairo", "PangoFc", "PangoFT2", "PangoOT", "PangoXft"],
];

type Packages = readonly [debian: string, fedora: string, arch: string, homebrew: string];

/** The system packages that hold a namespace's GIR file. The first match counts. */
export const PACKAGES: readonly (readonly [id: RegExp, packages: Packages])[] = [
  [/^G[tds]k(X11|Wayland)?-4/, ["libgtk-4-dev", "gtk4-devel", "gtk4", "gtk4"]],
  [/^G[td]k(X11)?-3/, ["libgtk-3-dev", "gtk3-devel", "gtk3", "gtk+3"]],
  [/^G[td]k(X11)?-2/, ["libgtk2.0-dev", "gtk2-devel", "gtk2", "gtk+"]],
  [/^Adw-/, ["libadwaita-1-dev", "libadwaita-devel", "libadwaita", "libadwaita"]],
  [/^GtkSource-5/, ["libgtksourceview-5-dev", "gtksourceview5-devel", "gtksourceview5", "gtksourceview5"]],
  [/^GtkSource-4/, ["libgtksourceview-4-dev", "gtksourceview4-devel", "gtksourceview4", "gtksourceview4"]],
  [/^Pango/, ["libpango1.0-dev", "pango-devel", "pango", "pango"]],
  [/^HarfBuzz-/, ["libharfbuzz-dev", "harfbuzz-devel", "harfbuzz", "harfbuzz"]],
  [/^Graphene-/, ["libgraphene-1.0-dev", "graphene-devel", "graphene", "graphene"]],
  [/^GdkPix/, ["libgdk-pixbuf-2.0-dev", "gdk-pixbuf2-devel", "gdk-pixbuf2", "gdk-pixbuf"]],
  [/^Gst(Base|Check|Controller|Net)?-/, ["libgstreamer1.0-dev", "gstreamer1-devel", "gstreamer", "gstreamer"]],
  [/^Gst/, ["libgstreamer-plugins-base1.0-dev", "gstreamer1-plugins-base-devel", "gst-plugins-base-libs", "gstreamer"]],
  [/^Soup-3/, ["libsoup-3.0-dev", "libsoup3-devel", "libsoup3", "libsoup"]],
  [/^(WebKit|JavaScriptCore)-6/, ["libwebkitgtk-6.0-dev", "webkitgtk6.0-devel", "webkitgtk-6.0", "webkitgtk"]],
  [/^Json-/, ["libjson-glib-dev", "json-glib-devel", "json-glib", "json-glib"]],
  [/^Vte-3/, ["libvte-2.91-gtk4-dev", "vte291-gtk4-devel", "vte4", "vte3"]],
  [/^Secret-/, ["libsecret-1-dev", "libsecret-devel", "libsecret", "libsecret"]],
  [/^Notify-/, ["libnotify-dev", "libnotify-devel", "libnotify", "libnotify"]],
  [/^Rsvg-/, ["librsvg2-dev", "librsvg2-devel", "librsvg", "librsvg"]],
  [
    /^(GLib|GObject|Gio|GModule|GIRepository|cairo|freetype2|fontconfig|xlib)-/,
    ["libgirepository1.0-dev", "gobject-introspection-devel", "gobject-introspection", "gobject-introspection"],
  ],
];

/** The structs that no GIR describes, and for which the runtime has wrappers. */
export const FOREIGN_RECORDS: readonly string[] = [
  "cairo.Context",
  "cairo.Surface",
  "cairo.Pattern",
  "cairo.Region",
  "cairo.FontOptions",
  "cairo.FontFace",
  "cairo.ScaledFont",
];
