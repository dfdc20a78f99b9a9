import Gtk from "girder-gtk/gi/Gtk";
import { batch } from "../../reactive/index.js";
import { describeValue, wrapperOfCell, type ListState } from "../../reactive/internal.js";
import { reportHandlerError } from "../../runtime/errors/reporting.js";
import { callHandler } from "../core/handlers.js";
import type { Filler } from "./cells.js";
import { Order, type Ordering } from "./order.js";
import { newSlots, resizeSlots, type Slots } from "./slots.js";

interface Cell<T> {
  /** What the model gave GTK for this row. */
  readonly token: object;
  readonly fill: Filler<T>;
  item?: T;
  /** Absent while it shows nothing. */
  empty?: (() => void) | undefined;
}

/** Keeps a list view's rows and selection in step with a `ListWrapper`. It must not refer to the view, which holds it. */
export class Rows<T> {
  readonly model: Gtk.SingleSelection;
  readonly list: ListState<T>;
  readonly order: Order<T>;
  /** Told when the selected index or item may have changed. */
  readonly watchers = new Set<() => void>();
  readonly #slots: Slots;
  readonly #cells = new Map<Gtk.ListItem, Cell<T>>();
  readonly #unfollow: () => void;
  #selected = -1;
  #selectedItem: T | null = null;
  /** Above zero while GTK is working on its rows, when it must not hear of a change. */
  #busy = 0;
  #catchUp: NodeJS.Immediate | undefined;
  #closed = false;

  constructor(list: ListState<T>) {
    this.list = list;
    this.order = new Order(list);
    this.#slots = newSlots(list.current().length);
    this.model = new Gtk.SingleSelection({ autoselect: false, canUnselect: true });
    this.model.model = this.#slots;
    this.model.on("notify::selected", () => this.#onSelected());
    this.#unfollow = Rows.#follow(list, this.order, new WeakRef(this));
  }

  /** Static, so that a list that outlives its view does not keep it alive. */
  static #follow<T>(list: ListState<T>, order: Order<T>, self: WeakRef<Rows<T>>): () => void {
    const keys = wrapperOfCell(order.reads.cell);
    const unfollow = (): void => {
      removeView();
      keys.removeChangeListener(id);
    };
    const withRows = (work: (rows: Rows<T>) => void): void => {
      const rows = self.deref();
      if (rows) work(rows);
      else unfollow();
    };
    const removeView = list.addView((...change) => withRows((rows) => rows.#onListChanged(...change)));
    const id = keys.addChangeListener(() => withRows((rows) => rows.#onKeyChanged()));
    return unfollow;
  }

  get selectedIndex(): number {
    return this.#selected;
  }

  get selectedItem(): T | null {
    return this.#selectedItem;
  }

  requireIndex(place: string, index: number, least: number): void {
    this.list.updateViews();
    const count = this.list.items.length;
    if (Number.isInteger(index) && index >= least && index < count) return;
    const Fault = typeof index === "number" ? RangeError : TypeError;
    throw new Fault(`${place}: there is no item ${describeValue(index)} among ${count}`);
  }

  select(index: number): void {
    this.#choose(index);
    this.#update(() => {});
  }

  sort(ordering: Ordering<T> | undefined): void {
    this.list.updateViews();
    callHandler(() => this.order.sort(ordering));
    this.#update(() => this.#refill());
  }

  newFactory(fill: Filler<T>): Gtk.ListItemFactory {
    const factory = new Gtk.SignalListItemFactory();
    // Not `bind` and `unbind`, which GTK 4.8 also emits for a row that only moves or is selected.
    factory.on("setup", (object) => {
      const slot = object as Gtk.ListItem;
      slot.on("notify::item", () => this.#recycle(slot, slot.item, fill));
    });
    factory.on("teardown", (object) => this.#recycle(object as Gtk.ListItem, null, fill));
    return factory;
  }

  close(): void {
    this.#closed = true;
    this.#unfollow();
    this.order.sort(undefined);
    clearImmediate(this.#catchUp);
    this.#cells.forEach((cell) => this.#empty(cell));
    this.#cells.clear();
    this.#selectedItem = null;
  }

  #recycle(slot: Gtk.ListItem, token: object | null, fill: Filler<T>): void {
    const old = this.#cells.get(slot);
    // GTK 4.8 also notifies of the item when the child is set.
    if ((old?.token ?? null) === token) return;
    this.#cells.delete(slot);
    if (old) this.#empty(old);
    if (!token) return;
    const cell = { token, fill };
    this.#cells.set(slot, cell);
    this.#fill(slot, cell);
  }

  #onKeyChanged(): void {
    this.list.updateViews();
    callHandler(() => this.order.sortAgain());
    this.#update(() => this.#refill());
  }

  #onListChanged(start: number, removed: number, added: number): void {
    let position: number | undefined;
    try {
      position = this.order.follow(start, removed, added);
    } catch (error) {
      reportHandlerError(error);
    }
    this.#choose(this.#selectedAfter(start, removed, added));
    this.#update(() => {
      const count = this.list.items.length;
      resizeSlots(this.#slots, position ?? Math.min(count, this.#slots.count), count);
      if (position === undefined || (removed > 0 && added > 0)) this.#refill(start, start + added);
    });
  }

  /** The selection stays with its item, and stays in place when that one item is replaced. */
  #selectedAfter(start: number, removed: number, added: number): number {
    const selected = this.#selected;
    if (selected < start) return selected;
    if (selected >= start + removed) return selected + added - removed;
    if (removed === 1 && added === 1) return selected;
    const holdsIt = (index: number): boolean => Object.is(this.list.items[index], this.#selectedItem);
    if (selected < start + added && holdsIt(selected)) return selected;
    for (let index = start; index < start + added; index++) if (holdsIt(index)) return index;
    return -1;
  }

  #choose(index: number): void {
    this.#selected = index;
    this.#selectedItem = index < 0 ? null : (this.list.items[index] as T);
  }

  #onSelected(): void {
    if (this.#busy > 0 || this.#closed) return;
    this.#choose(this.#indexAt(this.model.selected));
    this.#tell();
  }

  /** Tells GTK of a change, or soon after if it comes from the code of a row. */
  #update(change: () => void): void {
    if (this.#closed) return;
    if (this.#busy > 0 || this.#catchUp) this.#catchUp ??= setImmediate(() => this.#resynchronise());
    else {
      this.#busy++;
      try {
        change();
        const position = this.order.positionOf(this.#selected);
        if (!this.#catchUp) this.model.selected = position < 0 ? Gtk.INVALID_LIST_POSITION : position;
      } finally {
        this.#busy--;
      }
    }
    this.#tell();
  }

  #resynchronise(): void {
    this.#catchUp = undefined;
    this.#update(() => {
      const count = this.list.items.length;
      resizeSlots(this.#slots, Math.min(count, this.#slots.count), count);
      this.#refill();
    });
  }

  #tell(): void {
    batch(() => this.watchers.forEach((watcher) => watcher()));
  }

  /** Fills the cells anew that show another item than they should, or one with an index in this range. */
  #refill(start = 0, end = 0): void {
    for (const [slot, cell] of this.#cells) {
      const index = this.#indexAt(slot.position);
      const isCurrent = index >= 0 && cell.empty && Object.is(cell.item, this.list.items[index]);
      if (isCurrent && (index < start || index >= end)) continue;
      this.#empty(cell);
      this.#fill(slot, cell);
    }
  }

  #fill(slot: Gtk.ListItem, cell: Cell<T>): void {
    const index = this.#indexAt(slot.position);
    if (index < 0 || this.#closed) return;
    this.#busy++;
    callHandler(() => (cell.empty = cell.fill(slot, (cell.item = this.list.items[index] as T))));
    if (this.#closed) this.#empty(cell);
    this.#busy--;
  }

  #empty(cell: Cell<T>): void {
    const { empty } = cell;
    cell.empty = undefined;
    this.#busy++;
    if (empty) callHandler(empty);
    this.#busy--;
  }

  /** -1 for a row that GTK has yet to hear is gone. */
  #indexAt(position: number): number {
    const index = this.order.indexAt(position);
    return index < this.list.items.length ? index : -1;
  }
}
