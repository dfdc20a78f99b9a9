// What a menu is made of. These describe it; menu-model.ts turns them into GTK's models and actions.
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import type { DataWrapper } from "../../reactive/index.js";
import { describeValue, isWrapper } from "../../reactive/internal.js";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireArray, requireOptions, requireType, suggestion } from "../bridge/checks.js";
import { gobjectAccessor } from "../bridge/gobject-accessor.js";
import { Link } from "../bridge/link.js";
import { subscribe } from "../bridge/signals.js";
import { HandlerList } from "../core/handlers.js";
import type { Bindable } from "../core/props.js";
import { isText } from "../core/shorthand.js";
import { parseAccelerator } from "../input/accelerator.js";

export type MenuEntry = Menu | MenuItem | MenuSeparator;

export interface MenuProps {
  /** Plain text. An underscore marks the mnemonic, and two stand for one. */
  readonly label: Bindable<string>;
}

export interface MenuItemProps extends MenuProps {
  /** Keys such as `"<Control>s"`, which work anywhere in the window. */
  readonly accelerator?: string | undefined;
  readonly enabled?: Bindable<boolean> | undefined;
  /** Gives the item a tick, which each click toggles. */
  readonly checked?: Bindable<boolean> | undefined;
  readonly onClick?: ((item: MenuItem) => void) | undefined;
}

/** For this package only. */
export let actionOf: (item: MenuItem) => Gio.SimpleAction;

let lastItemId = 0;

const label = stored("", (_entry: object, text: string) => requireType("A menu's label", text, "string"));

const checked: Accessor<Gio.SimpleAction, boolean> = {
  get: (action) => action.state?.getBoolean() ?? false,
  set(action, value) {
    requireType("MenuItem.checked", value, "boolean");
    if (action.state) action.setState(GLib.Variant.newBoolean(value));
    else if (value) throw new Error("MenuItem.checked: the item has no tick. Give `checked` to menuItem()");
  },
  watch: (action, changed) => subscribe(action, "notify::state", changed),
};

abstract class Labelled {
  readonly label: DataWrapper<string>;
  readonly #links: Link[] = [];

  constructor(props: MenuProps, known: readonly string[]) {
    const owner = new.target.name;
    requireOptions(owner, props);
    const unknown = Object.keys(props).find((name) => !known.includes(name));
    if (unknown) throw new TypeError(`${owner} has no property "${unknown}".${suggestion(unknown, known)}`);
    this.label = this.link(this, label, props.label);
  }

  deinit(): void {
    for (const link of this.#links) link.close();
  }

  protected link<Host extends object, T>(host: Host, accessor: Accessor<Host, T>, given: Bindable<T>): DataWrapper<T> {
    if (!isWrapper(given)) accessor.set?.(host, given);
    const link = new Link<T>(host, accessor);
    this.#links.push(link as Link);
    if (isWrapper(given)) link.bind(given as DataWrapper<T>);
    return link.wrapper;
  }
}

/** A command in a menu. */
export class MenuItem extends Labelled {
  readonly accelerator: string | null;
  readonly enabled: DataWrapper<boolean>;
  readonly checked: DataWrapper<boolean>;
  readonly #action: Gio.SimpleAction;
  readonly #clicks: HandlerList<this, Gio.SimpleAction, []>;

  static {
    actionOf = (item) => item.#action;
  }

  constructor(props: MenuItemProps) {
    super(props, ["label", "accelerator", "enabled", "checked", "onClick"]);
    if (props.accelerator !== undefined) parseAccelerator(props.accelerator);
    this.accelerator = props.accelerator ?? null;
    const name = `item-${++lastItemId}`;
    const hasTick = props.checked !== undefined;
    const action = hasTick
      ? Gio.SimpleAction.newStateful(name, null, GLib.Variant.newBoolean(false))
      : Gio.SimpleAction.new(name, null);
    this.#action = action;
    this.enabled = this.link(action, gobjectAccessor<boolean>("enabled"), props.enabled ?? true);
    this.checked = this.link(action, checked, props.checked ?? false);
    this.#clicks = new HandlerList<this, Gio.SimpleAction, []>(this, action, (_action, emit) =>
      subscribe(action, "activate", () => {
        // With no handler, the action toggles itself.
        if (hasTick) checked.set?.(action, !checked.get(action));
        emit();
      }),
    );
    if (props.onClick !== undefined) this.addClickHandler(props.onClick);
  }

  addClickHandler(handler: (item: this) => unknown): () => void {
    requireType("MenuItem.addClickHandler: the handler", handler, "function");
    return this.#clicks.add(handler);
  }

  override deinit(): void {
    this.#clicks.clear();
    super.deinit();
  }
}

/** A line between two groups of entries. */
export class MenuSeparator {
  readonly isSeparator = true;
}

/** A titled list of entries: in a menu bar, or as a submenu. */
export class Menu extends Labelled {
  readonly entries: readonly MenuEntry[];

  constructor(props: MenuProps, entries: readonly MenuEntry[]) {
    super(props, ["label"]);
    this.entries = claimEntries("menu", entries);
  }

  override deinit(): void {
    deinitEntries(this.entries);
    super.deinit();
  }
}

const claimed = new WeakSet<MenuEntry>();

/** Checks that these are entries that no other menu has. */
export function claimEntries(place: string, entries: readonly MenuEntry[]): readonly MenuEntry[] {
  requireArray(`${place}: the entries`, entries);
  entries.forEach((entry, index) => {
    if (entry instanceof MenuSeparator) return;
    if (!((entry as unknown) instanceof Labelled)) {
      throw new TypeError(
        `${place}: an entry must be a menu, a menuItem or a menuSeparator, got ${describeValue(entry)}`,
      );
    }
    if (claimed.has(entry) || entries.indexOf(entry) !== index) {
      throw new Error(`${place}: the entry "${(entry as Labelled).label.get()}" already has a parent`);
    }
  });
  for (const entry of entries) claimed.add(entry);
  return [...entries];
}

export function deinitEntries(entries: readonly MenuEntry[]): void {
  for (const entry of entries) if (!(entry instanceof MenuSeparator)) entry.deinit();
}

export function menu(props: MenuProps | Bindable<string>, entries: readonly MenuEntry[]): Menu {
  return new Menu(isText(props) ? { label: props } : props, entries);
}

export function menuItem(label: Bindable<string>, onClick?: MenuItemProps["onClick"]): MenuItem;
export function menuItem(props: MenuItemProps): MenuItem;
export function menuItem(first: MenuItemProps | Bindable<string>, onClick?: MenuItemProps["onClick"]): MenuItem {
  return new MenuItem(isText(first) ? { label: first, onClick } : first);
}

export function menuSeparator(): MenuSeparator {
  return new MenuSeparator();
}
