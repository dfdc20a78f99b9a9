import type { Correction } from "../correction.js";

/** Where NULL comes out, or may go in, and the GIR does not say so. A property follows its getter. */
export const NULLABILITY: readonly Correction[] = [
  {
    symbols: [
      "Adw.AboutWindow.get_translator_credits(return)",
      "Adw.StyleManager.get_display(return)",
      "Gio.AppInfo.get_executable(return)",
      "Gio.DBusInterface.get_info(return)",
      "Gio.NetworkService.get_scheme(return)",
      "Gio.ProxyAddress.get_destination_protocol(return)",
      "Gtk.TextView.get_extra_menu(return)",
      "GtkSource.File.get_{encoding,location}(return)",
      "GtkSource.FileLoader.get_encoding(return)",
      "GtkSource.GutterRenderer.get_view(return)",
      "GtkSource.{GutterRendererPixbuf,MarkAttributes}.get_{gicon,icon_name,pixbuf}(return)",
      "GtkSource.SearchContext.get_match_style(return)",
      "GtkSource.Snippet.get_{description,language_id,name}(return)",
      "GtkSource.SnippetChunk.get_{context,tooltip_text}(return)",
      "GtkSource.VimIMContext.get_command_{bar_,}text(return)",
      "Pango.Context.get_language(return)",
    ],
    nullable: true,
    reason: "it is NULL until it is set",
  },
  {
    symbols: ["Gtk.Widget:name"],
    nullable: true,
    reason: "Adw.PreferencesPage has a property of this name that starts as NULL",
  },
  {
    symbols: ["GLib.Regex.match*(match_info)", "Gtk.TreeSelection.get_selected(model)"],
    nullable: false,
    reason: "it is set even where the function returns false",
  },
];
