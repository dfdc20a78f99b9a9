import { type Correction, skip } from "../correction.js";

export default [
  skip("Girder manages memory", [
    "GLib.{ref_string_*,strfreev,mem_*,slice_*,blow_chunks,*_allocator}",
    "GLib.Timer.destroy",
  ]),
  skip("JavaScript's own arrays and objects stand for it", [
    "GLib.{List,SList,Array,PtrArray,ByteArray,HashTable,HashTableIter}",
    "GLib.{byte_array,hash_table}_*",
  ]),
  skip("it is a container of untyped pointers", [
    "GLib.{Allocator,AsyncQueue,Cache,Completion,Hook,HookList,MemChunk,Node,Queue,Relation,Scanner}",
    "GLib.{Sequence,SequenceIter,StringChunk,TrashStack,Tree,TreeNode,Tuples}",
  ]),
  skip('an error is a GError, from "girder-gtk/runtime"', [
    "GLib.Error",
    "GLib.{clear_error,propagate_error,set_error_literal,prefix_error_literal,error_domain_register*}",
  ]),
  skip("it is called on another thread or in another process, where JavaScript cannot run", [
    "GLib.{ThreadFunc,SpawnChildSetupFunc,LogWriterFunc,log_set_writer_func,atexit}",
  ]),
  skip("it keeps a pointer to its string, which JavaScript cannot promise to keep", [
    "GLib.{intern_static_string,quark_from_static_string}",
    "GLib.Source.set_static_name",
  ]),
  skip("it writes into its string, or takes a position in one as a pointer", [
    "GLib.{ascii_dtostr,ascii_formatd,stpcpy,strcanon,strchomp,strchug,strdelimit,strdown,strup,strreverse}",
    "GLib.{strlcat,strlcpy,date_strftime,dpgettext}",
    "GLib.Date.strftime",
    "GLib.{VariantType.string_scan,variant_type_string_scan}",
    "GLib.utf8_{find_next_char,find_prev_char,prev_char,offset_to_pointer,pointer_to_offset,strncpy,substring}",
  ]),
  skip("it takes an array, which the GIR describes as a single value", [
    "GLib.{poll,ucs4_to_utf8,ucs4_to_utf16,utf16_to_utf8,utf16_to_ucs4,unicode_canonical_ordering}",
    "GLib.Date.clear",
    "GLib.MainContext.{check,query}",
    "GLib.{MainContext,Source}.{add,remove}_poll",
  ]),
  skip("it ends the process, or belongs to GLib's own test runner", [
    "GLib.{assert_warning,assertion_message*,on_error_*,test_*}",
    "GLib.Test{Case,Suite,LogBuffer,LogMsg,Config}",
  ]),
  skip("its result goes on reading the bytes that it was given: use match or matchAll", [
    "GLib.Regex.{match_full,match_all_full}",
  ]),
  {
    symbols: ["GLib.Regex.{match,match_all}(string)", "GLib.UriParamsIter.init(params)"],
    transfer: "full",
    reason: "C goes on reading the string after the call, so it gets a copy of its own",
  },
  {
    symbols: ["GLib.{strrstr,strrstr_len,strstr_len,utf8_strchr,utf8_strrchr}(return)"],
    transfer: "none",
    nullable: true,
    reason: "it points into the string that was searched",
  },
  { symbols: ["GLib.{strdupv,strjoinv,strv_length}(str_array)"], type: "utf8[]", reason: "it is a list of strings" },
  {
    symbols: ["GLib.spawn_{async,sync}(child_setup)", "GLib.Variant.parse({limit,endptr})"],
    hidden: true,
    reason: "it is optional, last, and of no use to JavaScript",
  },
  { symbols: ["GLib.PatternSpec.match(string_length)"], lengthOf: "string", reason: "it comes before its string" },
  {
    symbols: ["GLib.utf8_truncate_middle(truncate_length)", "GLib.{strstr_len,strrstr_len}(haystack_len)"],
    lengthOf: false,
    reason: "it is a limit, and may lie beyond the string's end",
  },
  {
    symbols: ["GLib.Regex.match*(match_info)"],
    nullable: false,
    reason: "it is set even where the function returns false",
  },
  { symbols: ["GLib.{Tuples,UnixPipe}"], zeroed: false, reason: "zeroes are not a valid state" },
  { symbols: ["GLib.SourceFunc"], mayBeSilent: true, reason: "a source that says nothing runs once" },
  skip("it looks a source up by a C pointer", ["GLib.{MainContext,Source}.*_user_data", "GLib.source_*_user_data"]),
  {
    symbols: [
      "GLib.BookmarkFile.get_{title,description}(return)",
      "GLib.KeyFile.get_comment(return)",
      "GLib.IOChannel.get_encoding(return)",
      "GLib.MappedFile.get_contents(return)",
      "GLib.MarkupParseContext.get_element(return)",
      "GLib.OptionContext.get_main_group(return)",
    ],
    nullable: true,
    reason: "it is NULL where there is none",
  },
  {
    symbols: ["GLib.Dir.read_name(return)", "GLib.IOChannel.read_line(str_return)"],
    nullable: true,
    reason: "it is NULL at the end of the input",
  },
] satisfies Correction[];
