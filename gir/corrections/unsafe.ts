import type { Correction } from "../correction.js";

/** What is left out because calling it from JavaScript could corrupt memory, or would make no sense. */
export const UNSAFE: readonly Correction[] = [
  {
    symbols: ["*.*.{ref,unref,ref_sink,take_ref,sink,free}", "*.*_{ref,unref,free}", "GObject.Object.force_floating"],
    skip: true,
    reason: "Girder manages memory",
  },
  {
    symbols: ["GLib.{List,SList,Array,PtrArray,ByteArray,HashTable,HashTableIter}", "GLib.{byte_array,hash_table}_*"],
    skip: true,
    reason: "JavaScript's own arrays and objects stand for it",
  },
  {
    symbols: ["GLib.Error", "GLib.{clear_error,propagate_error,set_error_literal,prefix_error_literal}"],
    skip: true,
    reason: 'an error is a GError, from "girder-gtk/runtime"',
  },
  {
    symbols: ["cairo.{Path,Glyph,Rectangle,RectangleInt,TextCluster,TextExtents,image_surface_create}"],
    skip: true,
    reason: "the GIR only hints at it, and Girder binds cairo from its own tables",
  },
  {
    symbols: [
      "GObject.Type{Class,Instance,Interface}",
      "GObject.Object.{newv,virtual_finalize,virtual_get_property,virtual_set_property}",
      "GObject.Object.interface_*",
      "GObject.ObjectClass.{install_*,override_property}",
      "Gtk.WidgetClass.{set_template*,bind_template_*,set_connect_func}",
      "Gtk.Widget.{init_template,dispose_template}",
    ],
    skip: true,
    reason: "it is part of defining a class, which `subclass` does",
  },
  {
    symbols: [
      "GLib.{ThreadFunc,SpawnChildSetupFunc,LogWriterFunc,log_set_writer_func}",
      "Gio.{TaskThreadFunc,SimpleAsyncThreadFunc,IOSchedulerJobFunc,DBusMessageFilterFunction}",
    ],
    skip: true,
    reason: "it is called on another thread or in another process, where JavaScript cannot run",
  },
];
