import { type Correction, madeOtherwise, skip } from "../correction.js";

export default [
  skip("Girder manages memory", ["GObject.Object.force_floating"]),
  skip("JavaScript's own arrays and objects stand for it", ["GObject.Strv"]),
  skip("it is part of defining a class, which `subclass` does", [
    "GObject.Type{Class,Instance,Interface}",
    "GObject.Object.{newv,interface_*,virtual_finalize,virtual_get_property,virtual_set_property}",
    "GObject.ObjectClass.{install_*,override_property}",
    "GObject.{*_register_static,*_complete_type_info,type_register_*,type_add_*,signal_override_class_*}",
  ]),
  skip("it takes a C function of no fixed signature", ["GObject.Callback"]),
  skip("it keeps a pointer to its string, which JavaScript cannot promise to keep", [
    "GObject.Value.set_{static_string,interned_string,string_take_ownership}",
  ]),
  { symbols: ["GObject.Value.take_string(v_string)"], transfer: "full", reason: "the value frees it" },
  { symbols: ["GObject.Value"], zeroed: true, reason: "it holds pointers, but zeroes are its valid empty state" },
  ...madeOtherwise({
    "GObject.Binding": "use bindProperty()",
  }),
  {
    symbols: ["GObject.Object.bind_property(source_property)", "GObject.Object.notify(property_name)"],
    propertyOf: "this",
    reason: "it names a property of the object itself",
  },
  {
    symbols: ["GObject.Value.{get,dup}_{string,object,param}(return)"],
    nullable: true,
    reason: "a value may hold NULL",
  },
  {
    symbols: ["GObject.ObjectClass.find_property(return)", "GObject.type_{name,get_plugin}(return)"],
    nullable: true,
    reason: "it is NULL where there is none",
  },
] satisfies Correction[];
