import type Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { requireArray, requireType } from "../bridge/checks.js";
import { adoptable, componentOf, type Child } from "./adoption.js";
import { Component } from "./component.js";
import { componentsOf, gtkChildren, setHolder, type Holder } from "./family.js";
import { ensureWidget } from "./widget.js";

/** GTK measures and draws by recursion, so the depth of a tree is limited by the C stack. */
const MAX_DEPTH = 256;

/** A component that holds others. */
export abstract class Container<W extends Gtk.Widget = Gtk.Widget> extends Component<W> {
  readonly #children: Component[] = [];
  readonly #holder: Holder = { container: this, release: (child) => this.#take(this.#children.lastIndexOf(child)) };
  /** How many levels of containers this one is, at most. */
  #height = 1;

  /** The children in their order, as a new array. */
  get children(): readonly Component[] {
    return [...this.#children];
  }

  /** Adds children at the end. If one of them cannot be added, none is. */
  add(...children: Child[]): this {
    return this.addAll(children);
  }

  /** Takes a child out. It keeps its bindings, and can be added again. */
  remove(child: Child): void {
    this.requireAlive("remove");
    const place = `${this.constructor.name}.remove`;
    const component = componentOf(place, child);
    const index = this.#children.indexOf(component);
    if (index < 0) throw new Error(`${place}: the ${component.constructor.name} is not a child of this container`);
    this.#take(index);
  }

  removeByIndex(index: number): void {
    this.#childAt("removeByIndex", index);
    this.#take(index);
  }

  removeAll(): void {
    this.requireAlive("removeAll");
    while (this.#children.length > 0) this.#take(this.#children.length - 1);
  }

  getChildAt(index: number): Component {
    return this.#childAt("getChildAt", index);
  }

  /** The first descendant with this name, depth first. */
  get(name: string): Component | null {
    this.requireAlive("get");
    requireType(`${this.constructor.name}.get: the name`, name, "string");
    for (const child of this.#children) {
      if (child.getName() === name) return child;
      const found = child instanceof Container ? child.get(name) : findInWidget(child.gtk, name);
      if (found) return found;
    }
    return null;
  }

  /** Puts a child's widget after the others. */
  protected abstract attach(child: Component): void;

  /** Takes a child's widget out. */
  protected abstract detach(child: Component): void;

  /** Throws if this kind of container cannot take these children. */
  protected accept(_children: readonly Component[]): void {}

  protected addAll(children: readonly Child[]): this {
    this.requireAlive("add");
    const place = `${this.constructor.name}.add`;
    requireArray(`${this.constructor.name}: the children`, children);
    const components = Array.from(children, (child) => adoptable(place, child, this.gtk));
    if (components.length > 1 && new Set(components.map(({ gtk }) => gtk)).size < components.length) {
      throw new Error(`${place}: a child is given twice, but a component can have only one parent`);
    }
    this.accept(components);
    this.#grow(place, components);
    for (const component of components) {
      this.#children.push(component);
      setHolder(component, this.#holder);
      ensureWidget(component);
      this.attach(component);
    }
    return this;
  }

  protected override teardown(): void {
    for (const child of this.#children.toReversed()) child.deinit();
  }

  #grow(place: string, children: readonly Component[]): void {
    const tallest = children.reduce((most, child) => Math.max(most, #height in child ? child.#height : 0), 0);
    if (tallest === 0) return;
    const line: Container[] = [this];
    for (let parent = this.getParent(); parent; parent = parent.getParent()) line.push(parent);
    if (tallest + line.length > MAX_DEPTH) {
      throw new RangeError(`${place}: containers can be nested at most ${MAX_DEPTH} deep`);
    }
    line.forEach((container, index) => (container.#height = Math.max(container.#height, tallest + index + 1)));
  }

  #take(index: number): void {
    const [child] = this.#children.splice(index, 1) as [Component];
    setHolder(child, undefined);
    this.detach(child);
  }

  #childAt(method: string, index: number): Component {
    this.requireAlive(method);
    const child = Number.isInteger(index) ? this.#children[index] : undefined;
    if (child) return child;
    const place = `${this.constructor.name}.${method}`;
    throw new RangeError(`${place}: there is no child ${describeValue(index)} among ${this.#children.length}`);
  }
}

/** Components can also lie inside a plain GTK widget, such as a frame. */
function findInWidget(widget: Gtk.Widget, name: string): Component | null {
  for (const child of gtkChildren(widget)) {
    const found = componentsOf(child).find((component) => component.getName() === name) ?? findInWidget(child, name);
    if (found) return found;
  }
  return null;
}
