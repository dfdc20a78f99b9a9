import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import type { SchemaCompanion, SchemaSpec } from "../../app-data/schema-companion.js";
import type { DataWrapper } from "../../reactive/index.js";
import { describe, suggestion } from "../../runtime/errors/describe.js";
import { propertyInfo } from "../../runtime/internal.js";
import { Key } from "./key.js";
import { openSettings, requirePath, requireSchema } from "./open.js";
import type { BindableProperty, ChildrenOf, KeyInput, KeysOf, KeyValue, SchemaId } from "./types.js";

type KeyName<Companion extends SchemaCompanion, Id extends SchemaId<Companion>> = keyof KeysOf<Companion, Id> & string;

/** An app's settings, typed by their schema. */
export interface Settings<Companion extends SchemaCompanion, Id extends SchemaId<Companion>> {
  readonly gio: Gio.Settings;
  /** The stored value. Where there is none, or it no longer fits the schema, the default. */
  get<Name extends KeyName<Companion, Id>>(key: Name): KeyValue<KeysOf<Companion, Id>[Name]>;
  /**
   * @returns `false` if an administrator has locked the key.
   * @throws A `RangeError` for a value that the key does not allow.
   */
  set<Name extends KeyName<Companion, Id>>(key: Name, value: NoInfer<KeyInput<KeysOf<Companion, Id>[Name]>>): boolean;
  /** Gives the key its default again. */
  reset(key: KeyName<Companion, Id>): void;
  /** A wrapper that stays equal to the key, both ways. The same key gives the same wrapper. */
  wrapper<Name extends KeyName<Companion, Id>>(key: Name): DataWrapper<KeyValue<KeysOf<Companion, Id>[Name]>>;
  /** Keeps a property equal to the key for as long as the object lives. Returns a function that ends it sooner. */
  bind<Name extends KeyName<Companion, Id>, Target extends GObject.Object>(
    key: Name,
    object: Target,
    property: NoInfer<BindableProperty<KeysOf<Companion, Id>[Name], Target>>,
    flags?: Gio.SettingsBindFlags,
  ): () => void;
  /** An action named after the key, whose state is the key. That of a boolean toggles it. */
  createAction(key: KeyName<Companion, Id>): Gio.Action;
  /** The settings of a `<child>`. */
  child<Name extends keyof ChildrenOf<Companion, Id> & string>(
    name: Name,
  ): Settings<Companion, ChildrenOf<Companion, Id>[Name] & SchemaId<Companion>>;
}

/** Settings last as long as the process, so that a listener on one of their wrappers does too. */
const opened = new Map<string, UntypedSettings>();

/** {@link Settings} as they run. */
export class UntypedSettings {
  readonly gio: Gio.Settings;
  readonly #companion: SchemaCompanion;
  readonly #spec: SchemaSpec;
  readonly #schema: Gio.SettingsSchema;
  readonly #path: string;
  readonly #keys = new Map<string, Key>();

  private constructor(companion: SchemaCompanion, schema: Gio.SettingsSchema, path: string) {
    this.#companion = companion;
    this.#spec = companion.schemas[schema.getId()]!;
    this.#schema = schema;
    this.#path = path;
    this.gio = openSettings(schema, path);
  }

  static open(companion: SchemaCompanion, id: string, givenPath: unknown): UntypedSettings {
    const schema = requireSchema(companion, id);
    const path = requirePath(schema, givenPath);
    let settings = opened.get(`${id} ${path}`);
    if (!settings) opened.set(`${id} ${path}`, (settings = new UntypedSettings(companion, schema, path)));
    return settings;
  }

  get(key: string): unknown {
    return this.#key(key).get();
  }

  set(key: string, value: unknown): boolean {
    return this.#key(key).set(value);
  }

  reset(key: string): void {
    this.#key(key);
    this.gio.reset(key);
  }

  wrapper(key: string): DataWrapper<unknown> {
    return this.#key(key).wrapper;
  }

  bind(key: string, object: GObject.Object, property: string, flags = Gio.SettingsBindFlags.DEFAULT): () => void {
    const { label, spec } = this.#key(key);
    if (!(object instanceof GObject.Object)) {
      throw new TypeError(`${label} can be bound to a GObject only, got ${describe(object)}`);
    }
    const info = propertyInfo(object, property);
    if (!info) throw new TypeError(`${object.constructor.name} has no property ${describe(property)}`);
    if (info.readable && !fits(spec.type, info.get(object), info.enumValues !== undefined)) {
      throw new TypeError(`${label} has the type "${spec.type}", and cannot be bound to ${info.label}`);
    }
    this.gio.bind(key, object, info.name, flags);
    const bound = new WeakRef(object);
    return unbinder(bound, info.name);
  }

  createAction(key: string): Gio.Action {
    this.#key(key);
    return this.gio.createAction(key);
  }

  child(name: string): UntypedSettings {
    const { children } = this.#spec;
    if (!Object.hasOwn(children, name)) throw this.#unknown("child", name, Object.keys(children));
    const id = children[name]!;
    return UntypedSettings.open(this.#companion, id, this.#companion.schemas[id]?.path ?? `${this.#path}${name}/`);
  }

  #key(name: string): Key {
    let key = this.#keys.get(name);
    if (key) return key;
    const { keys } = this.#spec;
    if (!Object.hasOwn(keys, name)) throw this.#unknown("key", name, Object.keys(keys));
    const schemaKey = this.#schema.hasKey(name) ? this.#schema.getKey(name) : undefined;
    if (!schemaKey || schemaKey.getValueType().dupString() !== keys[name]!.type) {
      const { file } = this.#companion;
      throw new Error(`The key "${name}" has changed in ${file} since its companion was written. Run girder settings.`);
    }
    this.#keys.set(name, (key = new Key(this.gio, schemaKey, name, keys[name]!)));
    return key;
  }

  #unknown(what: string, name: unknown, known: readonly string[]): TypeError {
    const hint = typeof name === "string" ? suggestion(name, known) : "";
    return new TypeError(`The schema ${this.#schema.getId()} has no ${what} ${describe(name)}.${hint}`);
  }
}

function unbinder(bound: WeakRef<GObject.Object>, property: string): () => void {
  return () => {
    const object = bound.deref();
    if (object) Gio.Settings.unbind(object, property);
  };
}

/** Whether GLib can map between a key's type and that of a property that now holds `value`. */
function fits(type: string, value: unknown, hasNicks: boolean): boolean {
  if (hasNicks) return type === "s" || type === "as";
  if (type === "b") return typeof value === "boolean";
  if (type === "as") return value === null || Array.isArray(value);
  if (["s", "o", "g", "ay"].includes(type)) return value === null || typeof value === "string";
  return "ynqiuxthd".includes(type) && (typeof value === "number" || typeof value === "bigint");
}
