import Gtk from "girder-gtk/gi/Gtk";
import type { DataWrapper, ReadonlyDataWrapper, ReadonlyListWrapper } from "../../reactive/index.js";
import { describeValue, stateOfList } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { requireOptions, requireType } from "../bridge/checks.js";
import { gobjectAccessor } from "../bridge/gobject-accessor.js";
import { subscribe } from "../bridge/signals.js";
import { innerControls } from "../core/accessibility.js";
import { Component, installProperties } from "../core/component.js";
import { callHandler } from "../core/handlers.js";
import type { PropertyTable } from "../core/property-table.js";
import type { Bindable, ComponentProps } from "../core/props.js";
import { reveal } from "./reveal.js";
import { Rows } from "./rows.js";

export interface ListProps<T, Self> extends ComponentProps<Gtk.ScrolledWindow> {
  readonly selectedIndex?: Bindable<number> | undefined;
  readonly hasFrame?: Bindable<boolean> | undefined;
  readonly onActivate?: ((component: Self, item: T, index: number) => unknown) | undefined;
}

type View = Gtk.ListView | Gtk.ColumnView;

/** What a list asks for in a window that has no size of its own. */
const NATURAL = { maxContentWidth: 640, maxContentHeight: 320 };

/** What `columnList` and `table` share: a view that scrolls, and has widgets only for the rows near the screen. */
export abstract class ListView<T, V extends View> extends Component<Gtk.ScrolledWindow> {
  /** The index in the list of the selected item, however the rows are sorted, or -1. Setting it scrolls there. */
  declare readonly selectedIndex: DataWrapper<number>;
  declare readonly selectedItem: ReadonlyDataWrapper<T | null>;
  declare readonly hasFrame: DataWrapper<boolean>;
  /** The GTK view inside `gtk`, which is its scrolled window. */
  readonly view: V;
  readonly #rows: Rows<T>;

  static {
    installProperties(this, ["selectedIndex", "selectedItem", "hasFrame"]);
  }

  protected constructor(rows: Rows<T>, view: V, own: PropertyTable = new Map()) {
    const scroller = new Gtk.ScrolledWindow({
      child: view,
      hexpand: true,
      vexpand: true,
      propagateNaturalWidth: true,
      propagateNaturalHeight: true,
      ...NATURAL,
    });
    super(scroller, new Map([...own, ...sharedProperties(new.target.name, rows, view)]));
    innerControls.set(scroller, view);
    this.view = view;
    this.#rows = rows;
  }

  /** Calls `handler` when a row is double-clicked, or Enter is pressed on it. */
  addActivateHandler(handler: (component: this, item: T, index: number) => unknown): () => void {
    this.requireAlive("addActivateHandler");
    requireType(`${this.constructor.name}.addActivateHandler: the handler`, handler, "function");
    const { list, order } = this.#rows;
    const onActivate = (position: number): void => {
      const index = order.indexAt(position);
      callHandler(handler, this, list.items[index] as T, index);
    };
    return this.own(subscribe(this.view, "activate", onActivate));
  }

  /** Brings the item with this index in the list into sight. */
  scrollTo(index: number): void {
    this.requireAlive("scrollTo");
    this.#rows.requireIndex(`${this.constructor.name}.scrollTo`, index, 0);
    reveal(this.#rows, this.view, index);
  }

  /** The last step of a subclass's constructor. */
  protected start(props: ListProps<T, never>): void {
    try {
      requireOptions(this.constructor.name, props);
      const { onActivate, ...rest } = props;
      if (onActivate !== undefined) this.addActivateHandler(onActivate as () => unknown);
      this.view.model = this.#rows.model;
      this.configure(rest);
    } catch (error) {
      this.deinit();
      throw error;
    }
  }

  protected override teardown(): void {
    this.#rows.close();
    this.view.setModel(null);
  }
}

export function rowsOf<T>(owner: string, list: ReadonlyListWrapper<T>): Rows<T> {
  const state = stateOfList(list);
  if (state?.dead) throw new Error(`${owner}: the list was used after deinit()`);
  if (state) return new Rows(state);
  throw new TypeError(
    `${owner}: the list must be a ListWrapper, got ${describeValue(list)}. Use ListWrapper.of(items)`,
  );
}

function sharedProperties<T>(owner: string, rows: Rows<T>, view: View): [string, Accessor<Gtk.Widget, unknown>][] {
  const watch = (_host: unknown, changed: () => void): (() => void) => {
    rows.watchers.add(changed);
    return () => rows.watchers.delete(changed);
  };
  const selectedIndex: Accessor<unknown, number> = {
    get: () => rows.selectedIndex,
    set(_host, index) {
      rows.requireIndex(`${owner}.selectedIndex`, index, -1);
      rows.select(index);
      reveal(rows, view, index);
    },
    watch,
  };
  return [
    ["selectedIndex", selectedIndex],
    ["selectedItem", { get: () => rows.selectedItem, watch }],
    ["hasFrame", gobjectAccessor("has-frame")],
  ];
}
