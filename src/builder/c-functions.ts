/* The C functions that the loader needs and the bindings leave out, or would answer more slowly. */
import type GLib from "girder-gtk/gi/GLib";
import type GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import { bindFunction } from "../runtime/internal.js";
import type { CallableSpec, ParamSpec, TypeSpec, ValueSpec } from "../runtime/spec.js";

/** Bound on the first call, when its library is sure to be loaded. */
function lazy<Signature>(c: string, types: (TypeSpec | ParamSpec)[], rest?: Partial<CallableSpec>): Signature {
  const isParam = (type: TypeSpec | ParamSpec): type is ParamSpec => typeof type === "object" && "name" in type;
  const params = types.map((type, index) => (isParam(type) ? type : { name: `${index + 1}`, type }));
  let call: ((...args: unknown[]) => unknown) | undefined;

  return ((...args: unknown[]) => (call ??= bindFunction("Gtk", c, { c, params, ...rest }))(...args)) as Signature;
}

const COUNT: ParamSpec = { name: "count", type: "uint32", direction: "out", role: "length" };
const ON_CLASS = { onClass: true } as const;
const NEW_TEXT = { returns: { type: "utf8", transfer: "full" } } as const;
const listOf = (array: TypeSpec, length: number): ValueSpec => ({ type: { array, length }, transfer: "container" });

export const c = {
  typeName: lazy<(gtype: bigint) => string>("g_type_name", ["gtype"], { returns: { type: "utf8" } }),
  typeChildren: lazy<(gtype: bigint) => bigint[]>("g_type_children", ["gtype", COUNT], { returns: listOf("gtype", 1) }),
  listSignals: lazy<(gtype: bigint) => number[]>("g_signal_list_ids", ["gtype", COUNT], {
    returns: listOf("uint32", 1),
  }),
  signalName: lazy<(id: number) => string>("g_signal_name", ["uint32"], { returns: { type: "utf8" } }),
  enumName: lazy<(gtype: bigint, value: number) => string>("g_enum_to_string", ["gtype", "int32"], NEW_TEXT),
  flagsName: lazy<(gtype: bigint, value: number) => string>("g_flags_to_string", ["gtype", "uint32"], NEW_TEXT),
  listProperties: lazy<(gtype: bigint) => GObject.ParamSpec[]>("g_object_class_list_properties", [COUNT], {
    ...ON_CLASS,
    returns: listOf("GObject.ParamSpec", 0),
  }),
  newBuilder: lazy<() => bigint>("gtk_builder_new", [], { returns: { type: "size" } }),
  unref: lazy<(object: bigint) => void>("g_object_unref", ["size"]),
  addFromString: lazy<(builder: bigint, xml: string, length: -1) => void>(
    "gtk_builder_add_from_string",
    ["size", "utf8", "ssize"],
    { throws: true },
  ),
  object: lazy<(builder: bigint, id: string) => GObject.Object | null>("gtk_builder_get_object", ["size", "utf8"], {
    returns: { type: "GObject.Object", nullable: true },
  }),
  exposeObject: lazy<(builder: bigint, id: string, object: object) => void>("gtk_builder_expose_object", [
    "size",
    "utf8",
    "GObject.Object",
  ]),
  setScope: lazy<(builder: bigint, scope: object) => void>("gtk_builder_set_scope", ["size", "Gtk.BuilderScope"]),
  setDomain: lazy<(builder: bigint, domain: string) => void>("gtk_builder_set_translation_domain", ["size", "utf8"]),
  objectListAt: lazy<(builder: bigint) => bigint>("gtk_builder_get_objects", ["size"], { returns: { type: "size" } }),
  extendWithTemplate: lazy<(builder: Gtk.Builder, object: object, gtype: bigint, xml: string, length: -1) => void>(
    "gtk_builder_extend_with_template",
    ["Gtk.Builder", "GObject.Object", "gtype", "utf8", "ssize"],
    { throws: true },
  ),
  objectList: lazy<(builder: Gtk.Builder) => bigint>("gtk_builder_get_objects", ["Gtk.Builder"], {
    returns: { type: "size" },
  }),
  listLength: lazy<(list: bigint) => number>("g_slist_length", ["size"], { returns: { type: "uint32" } }),
  freeList: lazy<(list: bigint) => void>("g_slist_free", ["size"]),
  toplevels: lazy<() => bigint>("gtk_window_get_toplevels", [], { returns: { type: "size" } }),
  itemCount: lazy<(list: bigint) => number>("g_list_model_get_n_items", ["size"], { returns: { type: "uint32" } }),
  setTemplate: lazy<(gtype: bigint, xml: GLib.Bytes) => void>(
    "gtk_widget_class_set_template",
    ["GLib.Bytes"],
    ON_CLASS,
  ),
  setTemplateScope: lazy<(gtype: bigint, scope: Gtk.BuilderScope) => void>(
    "gtk_widget_class_set_template_scope",
    ["Gtk.BuilderScope"],
    ON_CLASS,
  ),
  bindTemplateChild: lazy<(gtype: bigint, id: string, internal: boolean, offset: 0) => void>(
    "gtk_widget_class_bind_template_child_full",
    ["utf8", "boolean", "ssize"],
    ON_CLASS,
  ),
  initTemplate: lazy<(widget: object) => void>("gtk_widget_init_template", ["Gtk.Widget"]),
  templateChild: lazy<(widget: object, gtype: bigint, id: string) => GObject.Object | null>(
    "gtk_widget_get_template_child",
    ["Gtk.Widget", "gtype", "utf8"],
    { returns: { type: "GObject.Object", nullable: true } },
  ),
};

/** It makes no wrappers, so it can be asked in the middle of a build. */
export function countObjects(builder: Gtk.Builder | bigint): number {
  const list = typeof builder === "bigint" ? c.objectListAt(builder) : c.objectList(builder);
  const count = c.listLength(list);
  c.freeList(list);
  return count;
}
