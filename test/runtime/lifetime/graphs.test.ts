// Random graphs of owning, sharing, keeping and dropping, against a model that says what must live and what must go.
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { expect, test } from "vitest";
import { collect } from "../support.js";

interface Marked extends GObject.Object {
  readonly serial: number;
  readonly friends: object[];
}

/** A class whose instances have a private field, and a field that can refer to anything. */
function marked<Base extends new () => GObject.Object>(base: Base, name: string): new (serial: number) => Marked {
  return class extends subclass(base as typeof GObject.Object, { name }) {
    readonly friends: object[] = [];
    readonly #serial: number;
    constructor(serial: number) {
      super();
      this.#serial = serial;
    }
    get serial(): number {
      return this.#serial;
    }
  };
}

const CLASSES = {
  box: marked(Gtk.Box, "GraphBox"),
  scale: marked(Gtk.Scale, "GraphScale"),
  adjustment: marked(Gtk.Adjustment, "GraphAdjustment"),
  window: marked(Gtk.Window, "GraphWindow"),
};
type Kind = keyof typeof CLASSES;

interface Model {
  readonly kind: Kind;
  readonly object: WeakRef<Marked>;
  parent?: number;
  adjustment?: number;
  /** What its fields and handlers refer to. */
  readonly refersTo: number[];
  isOpen?: boolean;
}

const STEPS = [
  "adopt",
  "adopt",
  "remove",
  "share",
  "field",
  "handler",
  "keep",
  "drop",
  "drop",
  "store",
  "unstore",
  "close",
];
const step = fc.tuple(
  fc.constantFrom(...STEPS),
  fc.nat(99),
  fc.nat(99),
  fc.constantFrom("", "", "", "gc", "turn", "count"),
);

class World {
  readonly models: Model[] = [];
  readonly kept = new Map<number, Marked>();
  /** C's own hold on some objects, which the app reaches by position. */
  readonly store = Gio.ListStore.new(GObject.Object);
  readonly stored: number[] = [];
  readonly heard = new Set<string>();

  constructor(kinds: readonly Kind[]) {
    for (const [serial, kind] of kinds.entries()) {
      const object = new CLASSES[kind](serial);
      this.models.push({ kind, object: new WeakRef(object), refersTo: [], isOpen: kind === "window" });
      this.kept.set(serial, object);
    }
  }

  /** A tree lives while any part of it can be reached. */
  reachable(): number[] {
    const open = this.models.flatMap(({ isOpen }, serial) => (isOpen ? [serial] : []));
    const found = new Set([...this.kept.keys(), ...this.stored, ...open]);
    for (const serial of found) {
      const { parent, adjustment, refersTo } = this.models[serial]!;
      const children = this.models.flatMap((other, index) => (other.parent === serial ? [index] : []));
      for (const next of [parent, adjustment, ...refersTo, ...children]) if (next !== undefined) found.add(next);
    }
    return [...found].sort((a, b) => a - b);
  }

  object<Type = Marked>(serial: number): Type {
    const object = this.models[serial]!.object.deref();
    expect(object?.serial, `object ${serial} can be reached`).toBe(serial);
    return object as Type;
  }

  #liesIn(serial: number | undefined, ancestor: number): boolean {
    return serial !== undefined && (serial === ancestor || this.#liesIn(this.models[serial]!.parent, ancestor));
  }

  #remove(serial: number): void {
    const model = this.models[serial]!;
    if (model.parent === undefined) return;
    const parent = this.object<Gtk.Box | Gtk.Window>(model.parent);
    const child = this.object<Gtk.Widget>(serial);
    if (parent instanceof Gtk.Window) parent.child = null;
    else parent.remove(child);
    model.parent = undefined;
  }

  #adopt(parent: number, child: number): void {
    const isTaken = this.models[parent]!.kind === "window" && this.models.some((other) => other.parent === parent);
    if (isTaken || this.#liesIn(parent, child)) return;
    const [holder, widget] = [this.object<Gtk.Box | Gtk.Window>(parent), this.object<Gtk.Widget>(child)];
    this.#remove(child);
    if (holder instanceof Gtk.Window) holder.child = widget;
    else holder.append(widget);
    this.models[child]!.parent = parent;
  }

  apply(name: string, first: number, second: number): void {
    const reachable = this.reachable();
    const pick = (number: number, ...kinds: Kind[]): number | undefined => {
      const among = reachable.filter((serial) => kinds.length === 0 || kinds.includes(this.models[serial]!.kind));
      return among[number % among.length];
    };
    const [a, b] =
      name === "adopt"
        ? [pick(first, "box", "window"), pick(second, "box", "scale")]
        : name === "share"
          ? [pick(first, "scale"), pick(second, "adjustment")]
          : name === "close"
            ? [pick(first, "window"), 0]
            : [pick(first), pick(second)];
    if (a === undefined || b === undefined) return;
    const model = this.models[a]!;
    if (name === "adopt") this.#adopt(a, b);
    else if (name === "remove") this.#remove(a);
    else if (name === "share") this.object<Gtk.Scale>(a).adjustment = this.object((model.adjustment = b));
    else if (name === "field") this.object(a).friends.push(this.object(b));
    else if (name === "handler") listen(this.object(a), this.object(b), this.heard);
    else if (name === "keep") this.kept.set(a, this.object(a));
    else if (name === "drop") this.kept.delete(a);
    else if (name === "store") this.store.append(this.object(a));
    else if (name === "unstore" && this.stored.shift() !== undefined) this.store.remove(0);
    else if (name === "close" && model.isOpen) this.object<Gtk.Window>(a).destroy();
    if (name === "field" || name === "handler") model.refersTo.push(b);
    if (name === "handler") this.handlers.push([a, b]);
    if (name === "store") this.stored.push(a);
    if (name === "close") model.isOpen = false;
  }

  readonly handlers: [number, number][] = [];

  /** Asks C for what it holds, so that an object that had come back bare would show. */
  expectNothingLost(): void {
    const reachable = this.reachable();
    this.heard.clear();
    for (const serial of reachable) {
      const { kind, parent, adjustment } = this.models[serial]!;
      const object = this.object<Gtk.Scale>(serial);
      if (parent !== undefined) expect(object.getParent()).toBe(this.object(parent));
      if (adjustment !== undefined) expect(object.adjustment).toBe(this.object(adjustment));
      (object as GObject.Object).notify((kind === "adjustment" ? "value" : "name") as never);
    }
    const expected = this.handlers.filter(([emitter]) => reachable.includes(emitter)).map((pair) => pair.join(" "));
    expect([...this.heard].sort()).toEqual([...new Set(expected)].sort());
  }

  alive(): number[] {
    return this.models.flatMap(({ object }, serial) => (object.deref() ? [serial] : []));
  }

  end(): void {
    for (const { object, isOpen } of this.models)
      if (isOpen) (object.deref() as GObject.Object as Gtk.Window).destroy();
  }
}

function listen(emitter: Marked, other: Marked, heard: Set<string>): void {
  emitter.on("notify", () => heard.add(`${emitter.serial} ${other.serial}`));
}

test("what can be reached keeps its fields and handlers, and all else is freed", async () => {
  const kinds = fc.array(fc.constantFrom<Kind>("box", "box", "box", "scale", "scale", "adjustment", "window"), {
    minLength: 6,
    maxLength: 14,
  });
  const property = fc.asyncProperty(kinds, fc.array(step, { minLength: 30, maxLength: 60 }), async (kinds, steps) => {
    const world = new World(kinds);
    for (const [name, first, second, pause] of steps) {
      world.apply(name, first, second);
      // A WeakRef holds what it has given out until the job ends.
      if (pause) await sleep(0);
      if (pause === "gc" || pause === "count") gc!();
      if (pause === "count") await sleep(1);
    }
    await collect(3);
    world.expectNothingLost();
    await collect(3);
    const [alive, reachable] = [world.alive(), world.reachable()];
    world.end();
    expect(alive).toEqual(reachable);
  });
  await fc.assert(property, { seed: 10, numRuns: Number(process.env["GIRDER_GRAPHS"] ?? 20), endOnFailure: true });
});
