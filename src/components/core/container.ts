import type Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { requireArray, requireType } from "../bridge/checks.js";
import { adoptable, componentOf, isPresent, refuseSlot, type AnyChild, type Child } from "./adoption.js";
import { Component } from "./component.js";
import { componentsOf, gtkChildren, holderOf, setHolder, type Holder } from "./family.js";
import { ensureWidget } from "./widget.js";

/** GTK measures and draws by recursion, so the depth of a tree is limited by the C stack. */
const MAX_DEPTH = 256;

/** How a kind of container holds its children. */
export interface Traits {
  /** It has room for many, so the children of a `when` or an `each` stand in it among the others. */
  readonly holdsMany?: boolean;
  /** Its children's widgets lie side by side in one parent, whose order is theirs. */
  readonly isPlain?: boolean;
  readonly hasSlots?: boolean;
  /** It is a `when` or an `each`. */
  readonly isFragment?: boolean;
}

const NO_TRAITS: Traits = {};
export const PLAIN: Traits = { holdsMany: true, isPlain: true };

/** A component that holds others. */
export abstract class Container<W extends Gtk.Widget = Gtk.Widget> extends Component<W> {
  /** What was added: a dissolved fragment is one member, however many children it has. */
  readonly #members: Component[] = [];
  readonly #holder: Holder = {
    owner: this,
    parent: () => this.#host(),
    release: (child) => this.#take(child),
  };
  /** Whether this is a fragment whose children are shown by the container around it. */
  #isDissolved = false;
  /** How many levels of containers this one is, at most. */
  #height = 1;

  /** The children in their order, as a new array. */
  get children(): readonly Component[] {
    return this.#members.flatMap(Container.#shownBy);
  }

  /** Adds children at the end. If one of them cannot be added, none is. */
  add(...children: AnyChild[]): this {
    return this.addAll(children);
  }

  /** Takes a child out. It keeps its bindings, and can be added again. */
  remove(child: Child | Gtk.Widget): void {
    this.requireAlive("remove");
    const place = `${this.constructor.name}.remove`;
    const component = componentOf(place, child);
    const holder = holderOf(component);
    if (holder?.owner === this || holder?.parent?.() === this) return holder.release(component);
    throw new Error(`${place}: the ${component.constructor.name} is not a child of this container`);
  }

  removeByIndex(index: number): void {
    const child = this.#childAt("removeByIndex", index);
    holderOf(child)?.release(child);
  }

  removeAll(): void {
    this.requireAlive("removeAll");
    for (const member of this.#members.toReversed()) this.#take(member);
  }

  getChildAt(index: number): Component {
    return this.#childAt("getChildAt", index);
  }

  /** The first descendant with this name, depth first. */
  get(name: string): Component | null {
    this.requireAlive("get");
    requireType(`${this.constructor.name}.get: the name`, name, "string");
    for (const child of this.#members) {
      if (child.getName() === name) return child;
      const found = child instanceof Container ? child.get(name) : findInWidget(child.gtk, name);
      if (found) return found;
    }
    return null;
  }

  protected get traits(): Traits {
    return NO_TRAITS;
  }

  /** Puts a child's widget after the others. */
  protected abstract attach(child: Component): void;

  /** Takes a child's widget out. */
  protected abstract detach(child: Component): void;

  /** Throws if this kind of container cannot take these children. */
  protected accept(_children: readonly Component[]): void {}

  /** Moves a child's widget before that of `next`, or to the end. */
  protected reorder(child: Component, next: Component | undefined): void {
    if (this.traits.isPlain) return child.gtk.insertBefore(child.gtk.getParent() as Gtk.Widget, next?.gtk ?? null);
    const others = this.children.filter((other) => other !== child);
    const moved = [child, ...(next ? others.slice(others.indexOf(next)) : [])];
    for (const one of moved) this.detach(one);
    for (const one of moved) this.attach(one);
  }

  protected addAll(children: readonly AnyChild[], before?: Component): this {
    this.requireAlive("add");
    const place = `${this.constructor.name}.add`;
    requireArray(`${this.constructor.name}: the children`, children);
    const host = this.#host();
    const { holdsMany, hasSlots } = host.traits;
    const members = children.filter(isPresent).map((child) => adoptable(place, child, host.gtk, hasSlots));
    if (members.length > 1 && new Set(members.map(({ gtk }) => gtk)).size < members.length) {
      throw new Error(`${place}: a child is given twice, but a component can have only one parent`);
    }
    const dissolves = (member: Component): member is Container =>
      holdsMany === true && #members in member && member.traits.isFragment === true;
    const shown = members.flatMap((member) => (dissolves(member) ? member.children : member));
    if (!hasSlots) for (const child of shown) refuseSlot(place, child);
    host.accept(shown);
    host.#grow(place, shown);
    try {
      for (const member of members) {
        if (dissolves(member)) member.#dissolve();
        this.#put(member, before);
      }
    } catch (error) {
      for (const member of members) if (holderOf(member)) this.#take(member);
      throw error;
    }
    return this;
  }

  /** Moves a member before another, or to the end. */
  protected move(member: Component, before: Component | undefined): void {
    const index = this.#members.indexOf(member);
    if (this.#members[index + 1] === before) return;
    this.#members.splice(index, 1);
    const next = this.#place(member, before);
    for (const child of Container.#shownBy(member)) this.#host().reorder(child, next);
  }

  protected override teardown(): void {
    for (const member of this.#members.toReversed()) member.deinit();
  }

  static #shownBy(member: Component): readonly Component[] {
    return #members in member && member.#isDissolved ? member.children : [member];
  }

  /** The container whose widget shows this one's children. */
  #host(): Container {
    return (this.#isDissolved && holderOf(this)?.parent?.()) || this;
  }

  #dissolve(): void {
    for (const child of this.children) this.detach(child);
    this.#isDissolved = true;
  }

  #put(member: Component, before: Component | undefined): void {
    const next = this.#place(member, before);
    setHolder(member, this.#holder);
    ensureWidget(member);
    const host = this.#host();
    for (const child of Container.#shownBy(member)) {
      host.attach(child);
      if (next) host.reorder(child, next);
    }
  }

  /** Enters a member in the list. Returns the child that is shown after it. */
  #place(member: Component, before: Component | undefined): Component | undefined {
    const index = before ? this.#members.indexOf(before) : this.#members.length;
    this.#members.splice(index, 0, member);
    return this.#firstFrom(index + 1);
  }

  #firstFrom(index: number): Component | undefined {
    for (let member = this.#members[index]; member; member = this.#members[++index]) {
      const [first] = Container.#shownBy(member);
      if (first) return first;
    }
    const owner = this.#isDissolved ? holderOf(this)?.owner : undefined;
    return owner && owner.#firstFrom(owner.#members.lastIndexOf(this) + 1);
  }

  #take(member: Component): void {
    const [host, shown] = [this.#host(), Container.#shownBy(member)];
    this.#members.splice(this.#members.lastIndexOf(member), 1);
    setHolder(member, undefined);
    for (const child of shown) host.detach(child);
    if (!(#members in member) || !member.#isDissolved) return;
    member.#isDissolved = false;
    if (!member.isDeinited) for (const child of shown) member.attach(child);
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

  #childAt(method: string, index: number): Component {
    this.requireAlive(method);
    const children = this.#members.some((member) => #members in member) ? this.children : this.#members;
    const child = Number.isInteger(index) ? children[index] : undefined;
    if (child) return child;
    const place = `${this.constructor.name}.${method}`;
    throw new RangeError(`${place}: there is no child ${describeValue(index)} among ${children.length}`);
  }
}

/** Components can also lie inside a plain GTK widget, such as a frame. */
export function findInWidget(widget: Gtk.Widget, name: string): Component | null {
  for (const child of gtkChildren(widget)) {
    const found = componentsOf(child).find((component) => component.getName() === name) ?? findInWidget(child, name);
    if (found) return found;
  }
  return null;
}
