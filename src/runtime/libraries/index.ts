import type { Extension } from "../types/extension.js";
import gioSubclassing from "./Gio/subclassing.js";
import gioDBusMethods from "./Gio/dbus-methods.js";
import pangoSubclassing from "./Pango/subclassing.js";
import gtkSubclassing from "./Gtk/subclassing.js";
import adwSubclassing from "./Adw/subclassing.js";
import gstThreads from "./Gst/threads.js";
import gstAppThreads from "./GstApp/threads.js";
import glibMainLoop from "./GLib/main-loop.js";
import glibVariant from "./GLib/variant/index.js";
import gobjectFundamentalTypes from "./GObject/fundamental-types.js";
import gtkEventResults from "./Gtk/event-results.js";
import gtkIconPaths from "./Gtk/icon-paths.js";
import gobjectObject from "./GObject/object.js";
import gioApplication from "./Gio/application.js";
import gioListModel from "./Gio/list-model.js";
import gioProxyResolver from "./Gio/proxy-resolver.js";
import glibBytes from "./GLib/bytes.js";
import gioActionEntries from "./Gio/action-entries.js";
import gioFileEnumerator from "./Gio/file-enumerator.js";
import gdkContent from "./Gdk/content.js";
import gtkAccessible from "./Gtk/accessible.js";
import gtkTreeStores from "./Gtk/tree-stores.js";
import adwBreakpoint from "./Adw/breakpoint.js";
import gstMaps from "./Gst/maps.js";
import gstTags from "./Gst/tags.js";
import cairo from "./cairo/index.js";
import grapheneCreate from "./Graphene/create.js";
import gdkRgba from "./Gdk/rgba.js";
import gdkTexture from "./Gdk/texture.js";
import gskRenderer from "./Gsk/renderer.js";
import gtkStart from "./Gtk/start.js";
import gtkWidget from "./Gtk/widget.js";
import gtkLifetime from "./Gtk/lifetime.js";
import gtkNativeDialogs from "./Gtk/native-dialogs.js";
import adwLifetime from "./Adw/lifetime.js";
import adwStart from "./Adw/start.js";
import { ruleBooks } from "./rules.js";

/** What libraries need beyond their GIR. gir/ declares the same members in the types. */
export const extensions: readonly Extension[] = [
  glibMainLoop,
  glibVariant,
  gobjectObject,
  gobjectFundamentalTypes,
  gioApplication,
  gioSubclassing,
  gioDBusMethods,
  pangoSubclassing,
  gtkSubclassing,
  adwSubclassing,
  gstThreads,
  gstAppThreads,
  gioListModel,
  gioProxyResolver,
  glibBytes,
  gioActionEntries,
  gioFileEnumerator,
  gdkContent,
  gtkAccessible,
  gtkTreeStores,
  adwBreakpoint,
  gstMaps,
  gstTags,
  cairo,
  grapheneCreate,
  gdkRgba,
  gdkTexture,
  gskRenderer,
  gtkStart,
  gtkEventResults,
  gtkIconPaths,
  gtkWidget,
  gtkLifetime,
  gtkNativeDialogs,
  adwStart,
  adwLifetime,
  ...ruleBooks,
];
