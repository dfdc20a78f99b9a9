import Gtk from "girder-gtk/gi/Gtk";
import { batch, type ReadonlyDataWrapper } from "../../reactive/index.js";
import { Dependencies, dismantle, mapFirst } from "../../reactive/internal.js";
import { reportHandlerError } from "../../runtime/errors/reporting.js";
import { Tether } from "../bridge/tether.js";
import { DEFAULT_SPACING } from "../containers/arrangement.js";
import { adoptable, isPresent, type AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { Container, type Traits } from "../core/container.js";
import { holderOf } from "../core/family.js";

const WHOLE: Traits = { holdsMany: true, isPlain: true, hasSlots: true };
const DISSOLVING: Traits = { ...WHOLE, isFragment: true };

/**
 * Children that come and go. In a container of many they stand among its own, and the fragment's widget is not used.
 * Anywhere else, that widget holds them in a column.
 */
export abstract class Fragment extends Container<Gtk.Box> {
  protected constructor() {
    super(new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: DEFAULT_SPACING }));
  }

  /** One that has been `expanded` needs its widget to take the room. */
  protected override get traits(): Traits {
    return this.gtk.hexpandSet || this.gtk.vexpandSet ? WHOLE : DISSOLVING;
  }

  protected attach({ gtk }: Component): void {
    this.gtk.append(gtk);
  }

  protected detach({ gtk }: Component): void {
    if (gtk.getParent() === this.gtk) this.gtk.remove(gtk);
  }

  /** Brings the children up to date. */
  protected abstract update(key: unknown): void;

  /** Calls `update` now, and when `keyOf(source)` changes: then before what is inside hears of the change. */
  protected follow<T>(source: ReadonlyDataWrapper<T>, keyOf: (value: T) => unknown): void {
    const key = mapFirst(source, keyOf);
    const tether = new Tether<Fragment>(this, key, Fragment.#update);
    this.own(() => tether.cut());
    try {
      // So that a child which changes the source does so after this, and not in the middle of it.
      batch(() => this.update(key.get()));
    } catch (error) {
      this.deinit();
      throw error;
    }
  }

  /** Makes a child with the app's function, and adds it. What goes wrong is reported, and leaves no child. */
  protected build(place: string, make: () => AnyChild, before?: Component): Component | undefined {
    let child: Component | undefined;
    try {
      const made = Dependencies.ignore(make);
      if (!isPresent(made)) return undefined;
      child = adoptable(place, made, undefined, true);
      if (this.isDeinited) return void child.deinit();
      this.addAll([child], this.holds(before) ? before : undefined);
      return child;
    } catch (error) {
      child?.deinit();
      return void reportHandlerError(error);
    }
  }

  /** False of a child that the app has taken out or deinited. */
  protected holds(child: Component | undefined): child is Component {
    return child !== undefined && holderOf(child)?.owner === this;
  }

  protected discard(child: Component | undefined): void {
    if (this.holds(child)) dismantle(() => child.deinit());
  }

  static #update(fragment: Fragment, key: unknown): void {
    fragment.update(key);
  }
}
