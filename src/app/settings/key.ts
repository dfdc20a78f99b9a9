import type Gio from "girder-gtk/gi/Gio";
import type GLib from "girder-gtk/gi/GLib";
import type { KeySpec } from "../../app-data/schema-companion.js";
import { DataWrapper } from "../../reactive/index.js";
import { assign, isDeinited, onDeinit } from "../../reactive/internal.js";
import { describe } from "../../runtime/errors/describe.js";
import { pack } from "../pack.js";

/** One key of a `Gio.Settings`. It refuses what GLib would log a critical for. */
export class Key {
  readonly #gio: Gio.Settings;
  readonly #schemaKey: Gio.SettingsSchemaKey;
  readonly #name: string;
  readonly spec: KeySpec;
  /** Names the key in messages. */
  readonly label: string;
  #wrapper: DataWrapper<unknown> | undefined;

  constructor(gio: Gio.Settings, schemaKey: Gio.SettingsSchemaKey, name: string, spec: KeySpec) {
    this.#gio = gio;
    this.#schemaKey = schemaKey;
    this.#name = name;
    this.spec = spec;
    this.label = `The setting "${name}" of ${gio.schemaId}`;
  }

  get(): unknown {
    return this.#stored().deepUnpack();
  }

  set(value: unknown): boolean {
    return this.#gio.setValue(this.#name, this.#checked(value));
  }

  get wrapper(): DataWrapper<unknown> {
    if (!this.#wrapper || isDeinited(this.#wrapper)) this.#wrapper = this.#follow();
    return this.#wrapper;
  }

  #stored(): GLib.Variant {
    return this.#gio.getValue(this.#name);
  }

  #checked(value: unknown): GLib.Variant {
    const variant = pack(this.label, this.spec.type, value);
    if (this.#schemaKey.rangeCheck(variant)) return variant;
    const [kind, detail] = this.#schemaKey.getRange().deepUnpack("(sv)");
    const limits = detail.deepUnpack() as unknown[];
    const wanted =
      kind === "range"
        ? `be between ${limits.join(" and ")}`
        : `${this.spec.type === "s" ? "be one of" : "hold only"} ${limits.map((nick) => JSON.stringify(nick)).join(", ")}`;
    const given = Array.isArray(value) ? variant.print(false) : describe(value);
    throw new RangeError(`${this.label} must ${wanted}, got ${given}`);
  }

  #follow(): DataWrapper<unknown> {
    /** The value that was last read. Writing it back would make a default the user's own choice. */
    let read: unknown;
    const wrapper = DataWrapper.of<unknown>(undefined);
    const holds = (variant: GLib.Variant): boolean => {
      try {
        const held = pack(this.label, this.spec.type, wrapper.get());
        // Packing cuts a fraction off, and the wrapper must show that.
        return typeof wrapper.get() === "object" && held.print(true) === variant.print(true);
      } catch {
        return false;
      }
    };
    const refresh = (): void => {
      const stored = this.#stored();
      if (!holds(stored)) assign(wrapper, (read = stored.deepUnpack()));
    };
    // GLib reports the changes only of a key that was read after the handler was connected.
    const handler = this.#gio.connect("changed", (name) => (name === this.#name ? refresh() : undefined));
    refresh();
    onDeinit(wrapper, () => this.#gio.disconnect(handler));

    wrapper.addChangeListener((value) => {
      if (Object.is(value, read)) return;
      read = undefined;
      try {
        this.set(value);
      } finally {
        // After a value that was refused, or a key that is locked, the wrapper goes back.
        refresh();
      }
    });
    // A caller that sets the wrapper itself gets the error, where a listener could only report it.
    const set = (value: unknown): void => {
      this.#checked(value);
      DataWrapper.prototype.set.call(wrapper, value);
    };
    return Object.defineProperty(wrapper, "set", { value: set });
  }
}
