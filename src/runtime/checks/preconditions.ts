/* Mistakes that a C function answers by ending the process, or with a NULL that its type rules out.
 * Each is looked for before the call, and thrown. */
import type Gio from "girder-gtk/gi/Gio";
import type GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import type Pango from "girder-gtk/gi/Pango";
import { addon, type AnyFunction } from "../host/addon.js";
import { describe, suggestion } from "../errors/describe.js";
import { typeOfClass } from "../types/classes.js";
import { findNamespace } from "../types/namespaces.js";
import { type TypeInfo, typeInfo } from "../types/gtypes.js";
import { stateOf } from "../lifetime/wrappers.js";

/** Gets the receiver and the arguments, and returns what is wrong with them. */
type Check = (self: never, ...args: never[]) => string | false;

const gio = (): typeof Gio => findNamespace("Gio")?.exports as unknown as typeof Gio;

function fails(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch (error) {
    // The call itself has better words for a wrong type.
    return !(error instanceof TypeError);
  }
}

const actionName = (name: string | null): string | false =>
  typeof name === "string" &&
  fails(() => gio().Action.parseDetailedName(name)) &&
  `${describe(name)} is not an action's name, such as "app.quit", "win.zoom(2)" or "win.show::all"`;

const within = (what: string, value: number, max: number): string | false =>
  (value < 0 || value > max) && `${what} must be between 0 and ${max}, got ${value}`;

const menuIndex = (menu: Gio.MenuModel, index: number): string | false =>
  (index < 0 || index >= menu.getNItems()) && `there is no item ${index} in a menu of ${menu.getNItems()}`;

const hasParent = (widget: Gtk.Widget): string | false =>
  !widget.getRoot() && "it is not in a window. Give it to a menu button, or call setParent(), first";

const isRegistered = (application: Gtk.Application): string | false =>
  !application.getIsRegistered() && "the application is not running yet";

const isNamed = (_: unknown, name: string): string | false => name === "" && "the name is empty";

const isPropertyName = (_: unknown, name: string): string | false =>
  typeof name === "string" && !/^[A-Za-z][\w-]*$/.test(name) && `${describe(name)} is not a property's name`;

const typeOf = (type: unknown): TypeInfo | undefined => (typeof type === "bigint" ? typeInfo(type) : typeOfClass(type));

const typeHasProperty = (type: TypeInfo, name: string): string | false =>
  typeof name === "string" &&
  !addon.findProperty(type.gtype, name) &&
  `${type.label} has no property ${describe(name)}`;

const hasProperty = (object: GObject.Object, name: string): string | false =>
  typeHasProperty(stateOf(object, "").type, name);

const isSchema = (id: string): string | false =>
  !gio().SettingsSchemaSource.getDefault()?.lookup(id, true) &&
  `the schema ${describe(id)} is not installed. Compile it with glib-compile-schemas, and set GSETTINGS_SCHEMA_DIR`;

const schemaHasKey = (schema: Gio.SettingsSchema, key: string): string | false =>
  !schema.hasKey(key) &&
  `the schema ${schema.getId()} has no key ${describe(key)}.${suggestion(key, schema.listKeys())}`;

const hasKey = (settings: Gio.Settings, key: string): string | false => schemaHasKey(settings.settingsSchema, key);

const wasQueried =
  (attribute: string) =>
  (info: Gio.FileInfo): string | false =>
    !info.hasAttribute(attribute) && `the query did not ask for "${attribute}"`;

const columnsOf = (model: Gtk.TreeModel, columns: readonly number[]): string | false =>
  columns.map((column) => within("a column", column, model.getNColumns() - 1)).find(Boolean) ?? false;

/** By C symbol. `{a,b}` stands for each of several. */
const TABLE: Readonly<Record<string, Check>> = {
  "{gtk_actionable_set_detailed_action_name,g_menu_item_set_detailed_action}": (_, name) => actionName(name),
  "gtk_application_{set,get}_accels_for_action": (_, name) => actionName(name),
  g_notification_set_default_action: (_, name) => actionName(name),
  "{g_menu_append,g_menu_prepend,g_menu_item_new,g_notification_add_button}": (_, _label, name) => actionName(name),
  g_menu_insert: (_, _position, _label, name) => actionName(name),
  "g_menu_model_{get_item_attribute_value,get_item_link,iterate_item_attributes,iterate_item_links}": menuIndex,
  g_menu_item_new_from_model: (_, menu, index) => menuIndex(menu, index),
  "gtk_application_{inhibit,uninhibit}": isRegistered,
  gtk_popover_popup: hasParent,
  "gtk_{named,signal}_action_new": isNamed,
  gtk_widget_set_parent: (child: Gtk.Widget, parent: Gtk.Widget) =>
    (child === parent || parent.isAncestor(child)) && "a widget cannot be put inside itself",
  g_object_bind_property: (source, from, target, to) => hasProperty(source, from) || hasProperty(target, to),
  gtk_property_expression_new: (_, type: unknown, _expression, name) => typeHasProperty(typeOf(type)!, name),
  g_property_action_new: (_, _action, object, name) => hasProperty(object, name),
  "g_settings_{new,new_with_path,new_with_backend,new_with_backend_and_path}": (_, id) => isSchema(id),
  "g_settings_{get,set}_{boolean,double,enum,flags,int,int64,string,strv,uint,uint64,value}": hasKey,
  "g_settings_{get_default_value,get_user_value,get_range,range_check,reset,is_writable,create_action}": hasKey,
  g_settings_bind: (settings, key, object, name) => hasKey(settings, key) || hasProperty(object, name),
  g_settings_get_child: (settings: Gio.Settings, name: string) =>
    !settings.listChildren().includes(name) && `the schema has no child ${describe(name)}`,
  g_settings_schema_get_key: schemaHasKey,
  gtk_text_iter_set_line_offset: (iter: Gtk.TextIter, offset) => within("the offset", offset, iter.getCharsInLine()),
  gtk_text_iter_set_line_index: (iter: Gtk.TextIter, index) => within("the index", index, iter.getBytesInLine()),
  "gtk_text_buffer_get_iter_at_line_{offset,index}": (_, _line, place: number) =>
    place < 0 && `the place in the line must not be negative, got ${place}`,
  gtk_text_view_add_child_at_anchor: (_, _child, anchor: Gtk.TextChildAnchor) =>
    anchor.getDeleted() && "the anchor is not in a buffer",
  "{gtk_list_store_insert_with_valuesv,gtk_list_store_set_valuesv,gtk_tree_store_set_valuesv}": (model, _, columns) =>
    columnsOf(model, columns),
  gtk_tree_store_insert_with_valuesv: (model, _parent, _position, columns) => columnsOf(model, columns),
  adw_carousel_reorder: (carousel: Gtk.Widget, child: Gtk.Widget) =>
    child.getParent() !== carousel && "the widget is not in the carousel",
  adw_enum_list_model_new: (_, type: unknown) =>
    typeOf(type)?.facts.fundamental !== "GEnum" && `${describe(type)} is not an enum`,
  adw_property_animation_target_new: (_, object, name) => hasProperty(object, name),
  adw_property_animation_target_new_for_pspec: (_, object, pspec: GObject.ParamSpec) => hasProperty(object, pspec.name),
  "{gdk_texture_new_from_resource,adw_about_dialog_new_from_appdata,adw_about_window_new_from_appdata}": (
    _,
    path: string,
  ) => fails(() => gio().resourcesGetInfo(path, 0)) && `there is no resource ${describe(path)}`,
  g_file_info_get_name: wasQueried("standard::name"),
  g_file_info_get_display_name: wasQueried("standard::display-name"),
  g_file_info_get_edit_name: wasQueried("standard::edit-name"),
  pango_layout_get_caret_pos: (layout: Pango.Layout, index) =>
    within("the index", index, Buffer.byteLength(layout.getText())),
  "g_param_spec_{boolean,char,uchar,int,uint,long,ulong,int64,uint64,unichar,enum,flags}": isPropertyName,
  "g_param_spec_{float,double,string,param,boxed,object,gtype,variant,pointer}": isPropertyName,
  gtk_param_spec_expression: isPropertyName,
};

function expand(pattern: string): string[] {
  const [group, choices] = /\{([^{}]*)\}/.exec(pattern) ?? [];
  return group && choices ? choices.split(",").flatMap((choice) => expand(pattern.replace(group, choice))) : [pattern];
}

const checks = new Map(Object.entries(TABLE).flatMap(([key, check]) => expand(key).map((name) => [name, check])));

type Given = Readonly<Record<string, never>>;

/** By GType name. Each gets the constructor's properties by their dashed names. */
const CONSTRUCTORS: Readonly<Record<string, (given: Given) => string | false>> = {
  GSettings: (given) => !given["settings-schema"] && isSchema(given["schema-id"] ?? given["schema"]!),
  GPropertyAction: (given) => hasProperty(given["object"]!, given["property-name"]!),
  GtkPopover: (given) => given["visible"] === true && "it is not in a window yet, so it cannot be visible",
};

function enforce(label: string, check: () => string | false): void {
  let fault: string | false = false;
  // Where the check fails, the receiver or an argument has a wrong type, which the call reports.
  fails(() => (fault = check()));
  if (fault) throw new RangeError(`${label} was refused: ${fault}`);
}

export function checkConstruction(type: TypeInfo, given: ReadonlyMap<{ readonly name: string }, unknown>): void {
  for (const name in CONSTRUCTORS) {
    if (!type.isA(name)) continue;
    const byName = Object.fromEntries([...given].map(([property, value]) => [property.name, value])) as Given;
    enforce(`new ${type.label}`, () => CONSTRUCTORS[name]!(byName));
  }
}

/** `call` itself, unless the C function has a precondition here. */
export function withPrecondition(label: string, cName: string, call: AnyFunction): AnyFunction {
  const check = checks.get(cName) as ((...args: unknown[]) => string | false) | undefined;
  if (!check) return call;
  return function (this: unknown, ...args) {
    enforce(label, () => check(this, ...args));
    return call.apply(this, args);
  };
}
