import type Gtk from "girder-gtk/gi/Gtk";
import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue, isWrapper } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { requireOptions, suggestion } from "../bridge/checks.js";
import { Link } from "../bridge/link.js";
import { classSwitch } from "./css-classes.js";
import type { Bindable } from "./props.js";
import { sharedTable, type PropertyTable } from "./property-table.js";

/** What every component takes beside its properties. */
export const COMMON_OPTIONS: readonly string[] = ["name", "on", "classes"];

/** The properties of one component. A link is made when it is first needed. */
export class PropertySet {
  readonly #owner: { readonly name: string };
  readonly #gtk: Gtk.Widget;
  readonly #own: PropertyTable;
  #links: Map<string, Link> | undefined;

  /** @param owner The class of the component, for errors. */
  constructor(owner: { readonly name: string }, gtk: Gtk.Widget, own: PropertyTable) {
    this.#owner = owner;
    this.#gtk = gtk;
    this.#own = own;
  }

  wrapper(name: string): ReadonlyDataWrapper<unknown> {
    return this.#link(name).exposed;
  }

  /**
   * Sets or binds the given properties: the component's own first, in the order in which they are declared.
   * @param options The keys that are no properties, and that the caller sees to.
   */
  apply(props: Readonly<Record<string, unknown>>, options: readonly string[]): void {
    const names: string[] = [];
    for (const name of Object.keys(props)) {
      if (props[name] === undefined || options.includes(name)) continue;
      this.#accessor(name, options);
      names.push(name);
    }
    if (names.length > 1) names.sort((a, b) => this.#rank(a) - this.#rank(b));
    for (const name of names) this.#assign(name, props[name]);
  }

  applyClasses(classes: Readonly<Record<string, Bindable<boolean> | undefined>>): void {
    if (isWrapper(classes))
      throw new TypeError(`${this.#owner.name}.classes cannot be bound as a whole. Bind each class`);
    requireOptions(`${this.#owner.name}.classes`, classes);
    for (const [name, wanted] of Object.entries(classes)) {
      if (wanted === undefined) continue;
      const accessor = classSwitch(name);
      accessor.set?.(this.#gtk, isWrapper(wanted) ? wanted.get() : wanted);
      if (!isWrapper(wanted)) continue;
      const link = new Link(this.#gtk, accessor);
      this.#links?.get(`.${name}`)?.close();
      (this.#links ??= new Map()).set(`.${name}`, link);
      link.bind(wanted);
    }
  }

  close(): void {
    this.#links?.forEach((link) => link.close());
    this.#links = undefined;
  }

  /** Binds a wrapper, or sets a value. A value that the widget refuses is thrown. */
  #assign(name: string, value: unknown): void {
    const accessor = this.#accessor(name);
    if (!accessor.set) throw new TypeError(`${this.#owner.name}.${name} cannot be set or bound once the widget exists`);
    if (isWrapper(value)) return this.#link(name).bind(value);
    // GTK rounds the opacity, so only a wrapper can give back what was set.
    if (name === "opacity") this.wrapper(name);
    const link = this.#links?.get(name);
    if (link) link.set(value);
    else accessor.set(this.#gtk, value);
  }

  #link(name: string): Link {
    const links = (this.#links ??= new Map<string, Link>());
    let link = links.get(name);
    if (!link || link.isClosed) {
      const rank = this.#rank(name);
      const earlier = [...links].filter(([other]) => this.#rank(other) < rank).map(([, other]) => other);
      links.set(name, (link = new Link(this.#gtk, this.#accessor(name), earlier)));
    }
    return link;
  }

  #rank(name: string): number {
    if (!this.#own.has(name)) return this.#own.size;
    let rank = 0;
    for (const own of this.#own.keys()) {
      if (own === name) break;
      rank++;
    }
    return rank;
  }

  #accessor(name: string, options = COMMON_OPTIONS): Accessor<Gtk.Widget, unknown> {
    const accessor = this.#own.get(name) ?? sharedTable().get(name);
    if (accessor) return accessor;
    const known = [...this.#own.keys(), ...sharedTable().keys(), ...options];
    throw new TypeError(`${this.#owner.name} has no property ${describeValue(name)}.${suggestion(name, known)}`);
  }
}
