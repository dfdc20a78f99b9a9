import { type Correction, declaring } from "../correction.js";

const PARAMETER = "Parameter extends GLib.Variant | null = GLib.Variant | null";
const STATE = "State extends GLib.Variant | null = GLib.Variant | null";

/** As a method's type, a function may name narrower types for its parameters, such as a variant's signature. */
function closure(parameters: string, result = "unknown"): string {
  return `GObject.Closure | { call(${parameters}): ${result} }["call"] | null`;
}

const CONNECTION = "connection: Gio.DBusConnection";
const MEMBER = `${CONNECTION}, sender: string | null, objectPath: string, interfaceName: string`;

/** The types of actions' variants and of closures, which a GIR has no way to say. */
export default [
  {
    symbols: ["Gio.SimpleAction", "Gio.SimpleAction.new_stateful"],
    generic: [PARAMETER, STATE],
    reason: "it is generic in its variants",
  },
  { symbols: ["Gio.SimpleAction.new"], generic: [PARAMETER], reason: "it is generic in its variants" },
  { symbols: ["Gio.SimpleAction.set_state"], generic: ["Given extends GLib.Variant"], reason: "its state has a type" },
  { symbols: ["Gio.SimpleAction:state"], takesAny: true, reason: "a variant's signature may not be known" },
  ...declaring("an action's variants keep their types", {
    "Gio.SimpleAction:parameter-type": "GLib.VariantTypeOf<Parameter> | null",
    "Gio.SimpleAction.new*(parameter_type)": "GLib.VariantTypeOf<Parameter> | null",
    "Gio.SimpleAction:state": "State",
    "Gio.SimpleAction.new_stateful(state)": "State & GLib.Variant",
    "Gio.SimpleAction.new(return)": "Gio.SimpleAction<Parameter>",
    "Gio.SimpleAction.new_stateful(return)": "Gio.SimpleAction<Parameter, State>",
    "Gio.SimpleAction.set_state(value)": "gi.Fitting<Given, State>",
    "Gio.SimpleAction::activate(parameter)": "Parameter",
    "Gio.SimpleAction::change-state(value)": "State",
  }),
  ...declaring("a closure has no signature in a GIR", {
    "Gio.DBusConnection.register_object_with_closures*(method_call_closure)": closure(
      `${MEMBER}, methodName: string, parameters: GLib.Variant, invocation: Gio.DBusMethodInvocation`,
    ),
    "Gio.DBusConnection.register_object_with_closures*(get_property_closure)": closure(
      `${MEMBER}, propertyName: string`,
      "GLib.Variant | null",
    ),
    "Gio.DBusConnection.register_object_with_closures*(set_property_closure)": closure(
      `${MEMBER}, propertyName: string, value: GLib.Variant`,
      "boolean | gi.Silent",
    ),
    "Gio.bus_own_name*({bus,name}_acquired_closure)": closure(`${CONNECTION}, name: string`),
    "Gio.bus_{own,watch}_name*(name_{lost,vanished}_closure)": closure(`${CONNECTION} | null, name: string`),
    "Gio.bus_watch_name*(name_appeared_closure)": closure(`${CONNECTION}, name: string, owner: string`),
    "Gio.Settings.bind_with_mapping_closures(get_mapping)": closure(
      "value: GObject.Value, variant: GLib.Variant",
      "boolean",
    ),
    "Gio.Settings.bind_with_mapping_closures(set_mapping)": closure(
      "value: GObject.Value, expectedType: GLib.VariantType",
      "GLib.Variant | null",
    ),
  }),
] satisfies Correction[];
