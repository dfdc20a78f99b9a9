import type { Correction } from "../correction.js";

/** Parameters and results whose annotations are wrong or missing. */
export const SIGNATURES: readonly Correction[] = [
  {
    symbols: ["Pango.Weight", "Gtk.ResponseType"],
    open: true,
    reason: "values between or beyond the named ones are valid",
  },
  {
    symbols: ["Gdk.Clipboard.set_{text,texture}"],
    introspectable: true,
    reason: "it is hidden from bindings only because `set` can do the same",
  },
  {
    symbols: ["Gio.File.{copy,move}_async"],
    introspectable: true,
    unshadowed: true,
    reason: "the function that shadows it takes closures, and so cannot return a promise",
  },
  {
    symbols: ["Gio.File.{copy,move}_async_with_closures"],
    skip: true,
    reason: "the function that it shadows is bound, since that can return a promise",
  },

  // Lifetimes
  {
    symbols: ["Gio.File.{copy,move}_async(progress_callback)", "Gtk.CustomLayout.new(*)"],
    scope: "forever",
    reason: "the callback is called after the function has returned",
  },
  {
    symbols: [
      "GLib.Regex.{match,match_all}(string)",
      "GLib.UriParamsIter.init(params)",
      "Pango.ScriptIter.new(text)",
      "Gtk.WidgetClass.install_action(action_name)",
    ],
    transfer: "full",
    reason: "C goes on reading the string after the call, so it gets a copy of its own",
  },
  {
    symbols: ["GLib.Regex.{match_full,match_all_full}"],
    skip: true,
    reason: "its result goes on reading the bytes that it was given: use match or matchAll",
  },
  {
    symbols: ["GLib.{strrstr,strrstr_len,strstr_len,utf8_strchr,utf8_strrchr}(return)"],
    transfer: "none",
    nullable: true,
    reason: "it points into the string that was searched",
  },
  {
    symbols: [
      "Adw.Carousel.get_scroll_params(return)",
      "Adw.Flap.get_reveal_params(return)",
      "Adw.Leaflet.get_child_transition_params(return)",
    ],
    transfer: "none",
    reason: "the widget keeps its reference",
  },
  {
    symbols: ["GIMarshallingTests.*_array_*_container_inout(array_inout)"],
    transfer: "container",
    reason: "C frees the array that it is given",
  },
  { symbols: ["GObject.Value.take_string(v_string)"], transfer: "full", reason: "the value frees it" },

  // Directions and types
  { symbols: ["Gio.Socket.receive*(size)"], direction: "in", reason: "it is the buffer's size" },
  { symbols: ["Gdk.Toplevel::compute-size(size)"], direction: "in", reason: "the handler is given it to fill" },
  {
    symbols: [
      "Gtk.Widget.virtual_compute_expand(*)",
      "Gtk.EntryBuffer.virtual_get_text(n_bytes)",
      "GdkPixbuf.PixbufAnimation.virtual_get_size(*)",
    ],
    direction: "out",
    reason: "it is a pointer to write to",
  },
  {
    symbols: [
      "Gio.DBusProxy.virtual_g_properties_changed(invalidated_properties)",
      "Gio.DBusObjectManagerClient.virtual_interface_proxy_properties_changed(invalidated_properties)",
      "GLib.{strdupv,strjoinv,strv_length}(str_array)",
    ],
    type: "utf8[]",
    reason: "it is a list of strings",
  },
  {
    symbols: ["Gio.Settings.virtual_change_event(keys)"],
    type: "guint32[]",
    length: "n_keys",
    nullable: true,
    reason: "it is a list of quarks",
  },
  {
    symbols: ["Gio.Icon.hash(icon)", "Gio.icon_hash(icon)"],
    type: "Gio.Icon",
    reason: "it is untyped only to fit a hash table",
  },
  { symbols: ["Gio.TlsCertificate:dns-names"], element: "GLib.Bytes", reason: "the elements have no type" },
  { symbols: ["Gio.TlsCertificate:ip-addresses"], element: "Gio.InetAddress", reason: "the elements have no type" },
  {
    symbols: [
      "Gio.SettingsBackend.{changed,changed_tree,keys_changed,path_changed}(origin_tag)",
      "Gio.Task.report_error(source_tag)",
      "Gio.SimpleAsyncResult.{new,is_valid}(source_tag)",
    ],
    hidden: true,
    reason: "it is an optional tag, which only C code can compare",
  },
  {
    symbols: ["GLib.spawn_{async,sync}(child_setup)", "GLib.Variant.parse({limit,endptr})"],
    hidden: true,
    reason: "it is optional, last, and of no use to JavaScript",
  },
  {
    symbols: ["Gio.MemoryInputStream.{new_from_data,add_data}"],
    skip: true,
    reason: "C would keep a pointer to the array: use newFromBytes or addBytes",
  },

  // Lengths of strings
  {
    symbols: ["Gtk.EntryBuffer.{set_text,insert_text,emit_inserted_text}(n_chars)"],
    lengthOf: "chars",
    reason: "it counts characters, of which there are no more than bytes",
  },
  { symbols: ["Gtk.EntryBuffer.new(n_initial_chars)"], lengthOf: "initial_chars", reason: "it counts characters" },
  { symbols: ["GLib.PatternSpec.match(string_length)"], lengthOf: "string", reason: "it comes before its string" },
  { symbols: ["Pango.itemize*({start_index,length})"], lengthOf: "text", reason: "it lies within the text" },
  {
    symbols: ["GLib.utf8_truncate_middle(truncate_length)", "GLib.{strstr_len,strrstr_len}(haystack_len)"],
    lengthOf: false,
    reason: "it is a limit, and may lie beyond the string's end",
  },

  // Properties
  {
    symbols: [
      "Gtk.TextBuffer:text",
      "Gtk.Window:display",
      "Gtk.Color{Button,Chooser}:rgba",
      "Gio.{SimpleAction,PropertyAction}:name",
      "Gio.Settings:{backend,path,schema-id,settings-schema}",
      "Gio.SimpleIOStream:{input,output}-stream",
      "Gio.EmblemedIcon:gicon",
    ],
    nullable: false,
    reason: "it is never NULL, though it has no getter that says so",
  },
  {
    symbols: ["Gio.{Tls,Dtls}ClientConnection:accepted-cas"],
    element: "GLib.ByteArray",
    reason: "the elements have no type",
  },
  {
    symbols: ["Gtk.Widget:name"],
    ownAccessors: true,
    reason: "the getter gives the class's name where the property is empty",
  },
  {
    symbols: ["Gtk.ComboBox:active"],
    ownAccessors: true,
    reason: "the setter logs a critical while there is no model",
  },
];
