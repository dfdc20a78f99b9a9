import type Gtk from "girder-gtk/gi/Gtk";
import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue, isDeinited, isWrapper } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { suggestion } from "../bridge/checks.js";
import { Link } from "../bridge/link.js";
import { closeExposed, expose, type Exposed } from "../bridge/property.js";
import { sharedTable, type PropertyTable } from "./property-table.js";

const OPTIONS = ["name", "on"];

/** The properties of one component. A wrapper is made when it is first asked for. */
export class PropertySet {
  readonly #owner: string;
  readonly #gtk: Gtk.Widget;
  readonly #own: PropertyTable;
  #links: Map<string, Exposed> | undefined;

  constructor(owner: string, gtk: Gtk.Widget, own: PropertyTable) {
    this.#owner = owner;
    this.#gtk = gtk;
    this.#own = own;
  }

  wrapper(name: string): ReadonlyDataWrapper<unknown> {
    return this.#exposed(name).wrapper;
  }

  /** Sets or binds the given properties: the component's own first, in the order in which they are declared. */
  apply(props: Readonly<Record<string, unknown>>): void {
    const names = Object.keys(props).filter((name) => props[name] !== undefined && !OPTIONS.includes(name));
    for (const name of names) this.#accessor(name);
    if (names.length > 1) names.sort((a, b) => this.#rank(a) - this.#rank(b));
    for (const name of names) this.assign(name, props[name]);
  }

  /** Binds a wrapper, or sets a value. A value that the widget refuses is thrown. */
  assign(name: string, value: unknown): void {
    const accessor = this.#accessor(name);
    if (!accessor.set) throw new TypeError(`${this.#owner}.${name} cannot be set or bound once the widget exists`);
    if (isWrapper(value)) return this.#exposed(name).link.bind(value);
    accessor.set(this.#gtk as never, value);
    // GTK rounds the opacity, so only a wrapper can give back what was set.
    const wrapper = (name === "opacity" ? this.#exposed(name) : this.#links?.get(name))?.link.wrapper;
    if (wrapper && !isDeinited(wrapper)) wrapper.set(value);
  }

  close(): void {
    this.#links?.forEach(closeExposed);
    this.#links = undefined;
  }

  #exposed(name: string): Exposed {
    const links = (this.#links ??= new Map<string, Exposed>());
    let exposed = links.get(name);
    if (!exposed) {
      const accessor = this.#accessor(name);
      const rank = this.#rank(name);
      const earlier = [...links].filter(([other]) => this.#rank(other) < rank).map(([, { link }]) => link);
      exposed = expose(new Link(this.#gtk, accessor, earlier), accessor.set !== undefined);
      links.set(name, exposed);
    }
    return exposed;
  }

  #rank(name: string): number {
    let rank = 0;
    for (const own of this.#own.keys()) {
      if (own === name) break;
      rank++;
    }
    return rank;
  }

  #accessor(name: string): Accessor<never, unknown> {
    const accessor = this.#own.get(name) ?? sharedTable().get(name);
    if (accessor) return accessor;
    const known = [...this.#own.keys(), ...sharedTable().keys(), ...OPTIONS];
    throw new TypeError(`${this.#owner} has no property ${describeValue(name)}.${suggestion(name, known)}`);
  }
}
