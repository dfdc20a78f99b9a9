import type { Correction } from "../correction.js";

function skip(reason: string, symbols: readonly string[]): Correction {
  return { symbols, skip: true, reason };
}

/** What is left out because calling it from JavaScript could corrupt memory, or would make no sense. */
export const UNSAFE: readonly Correction[] = [
  skip("Girder manages memory", [
    "*.*.{ref,unref,ref_sink,take_ref,sink,free}",
    "*.*_{ref,unref,free}",
    "GObject.Object.force_floating",
    "GLib.{ref_string_*,strfreev,mem_*,slice_*,blow_chunks,*_allocator}",
    "GLib.Timer.destroy",
    "HarfBuzz.*_{destroy,reference}",
    "Pango.{AttrIterator,Attribute}.destroy",
    "Gtk.TreeModel.{ref,unref}_node",
  ]),
  skip("JavaScript's own arrays and objects stand for it", [
    "GLib.{List,SList,Array,PtrArray,ByteArray,HashTable,HashTableIter}",
    "GLib.{byte_array,hash_table}_*",
    "GObject.Strv",
  ]),
  skip("it is a container of untyped pointers", [
    "GLib.{Allocator,AsyncQueue,Cache,Completion,Hook,HookList,MemChunk,Node,Queue,Relation,Scanner}",
    "GLib.{Sequence,SequenceIter,StringChunk,TrashStack,Tree,TreeNode,Tuples}",
  ]),
  skip('an error is a GError, from "girder-gtk/runtime"', [
    "GLib.Error",
    "GLib.{clear_error,propagate_error,set_error_literal,prefix_error_literal,error_domain_register*}",
  ]),
  skip("the GIR only hints at it, and Girder binds cairo from its own tables", [
    "cairo.{Path,Glyph,Rectangle,RectangleInt,TextCluster,TextExtents,image_surface_create}",
  ]),
  skip("it is part of defining a class, which `subclass` does", [
    "GObject.Type{Class,Instance,Interface}",
    "GObject.Object.{newv,interface_*,virtual_finalize,virtual_get_property,virtual_set_property}",
    "GObject.ObjectClass.{install_*,override_property}",
    "GObject.{*_register_static,*_complete_type_info,type_register_*,type_add_*,signal_override_class_*}",
    "Gtk.WidgetClass.{set_template*,bind_template_*,set_connect_func}",
  ]),
  skip("it is called on another thread or in another process, where JavaScript cannot run", [
    "GLib.{ThreadFunc,SpawnChildSetupFunc,LogWriterFunc,log_set_writer_func,atexit}",
    "Gio.{TaskThreadFunc,SimpleAsyncThreadFunc,IOSchedulerJobFunc,DBusMessageFilterFunction}",
    "Gio.ThreadedSocketService::run",
    "Gst.{BusSyncHandler,LogFunction,TaskFunction}",
  ]),
  skip("it takes a C function of no fixed signature", ["GObject.Callback"]),
  skip("it keeps a pointer to its string, which JavaScript cannot promise to keep", [
    "GLib.{intern_static_string,quark_from_static_string}",
    "GLib.Source.set_static_name",
    "GObject.Value.set_{static_string,interned_string,string_take_ownership}",
    "Pango.FontDescription.{set_family_static,set_variations_static,set_features_static,copy_static,merge_static}",
  ]),
  skip("it writes into its string, or takes a position in one as a pointer", [
    "GLib.{ascii_dtostr,ascii_formatd,stpcpy,strcanon,strchomp,strchug,strdelimit,strdown,strup,strreverse}",
    "GLib.{strlcat,strlcpy,date_strftime,dpgettext}",
    "GLib.Date.strftime",
    "Pango.{scan_int,scan_string,scan_word,skip_space}",
    "GLib.{VariantType.string_scan,variant_type_string_scan}",
    "GLib.utf8_{find_next_char,find_prev_char,prev_char,offset_to_pointer,pointer_to_offset,strncpy,substring}",
  ]),
  skip("it belongs in a class's get_property and set_property, which `subclass` writes", [
    "Gtk.Editable.delegate_{get,set}_property",
    "Gtk.editable_delegate_{get,set}_property",
  ]),
  skip("it takes an array, which the GIR describes as a single value", [
    "GLib.{poll,ucs4_to_utf8,ucs4_to_utf16,utf16_to_utf8,utf16_to_ucs4,unicode_canonical_ordering}",
    "GLib.Date.clear",
    "GLib.MainContext.{check,query}",
    "GLib.{MainContext,Source}.{add,remove}_poll",
    "Pango.{break,default_break,shape_item}",
    "Pango.GlyphString.index_to_x_full",
    "Gtk.{ListStore,TreeStore}.reorder",
  ]),
  skip("the array that it gives lacks the zero that should end it", [
    "GIMarshallingTests.zero_terminated_array_of_gstrv_transfer_container_inout",
  ]),
  skip("it ends the process, or belongs to GLib's own test runner", [
    "GLib.{assert_warning,assertion_message*,on_error_*,test_*}",
    "GLib.Test{Case,Suite,LogBuffer,LogMsg,Config}",
  ]),
];
