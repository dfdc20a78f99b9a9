import Gtk from "girder-gtk/gi/Gtk";
import { DataWrapper, type ReadonlyListWrapper } from "../../reactive/index.js";
import { describeValue, isWrapper, stateOfList } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { requireArray, requireNumber, requireOptions, requireType, suggestion } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";
import { Component, installProperties } from "../core/component.js";
import type { Bindable, ComponentProps } from "../core/props.js";
import { Choices } from "./choices.js";

export interface DropdownProps<T = string> extends ComponentProps<Gtk.DropDown> {
  /** A list is followed one way. */
  readonly values?: Bindable<readonly T[]> | ReadonlyListWrapper<T> | undefined;
  /** What shows for a value. Objects need it. */
  readonly text?: ((value: T) => string) | undefined;
  readonly selectedIndex?: Bindable<number> | undefined;
  readonly selectedValue?: Bindable<NoInfer<T> | null | undefined>;
}

function propertiesOf(choices: Choices): Map<string, Accessor<Gtk.Widget, unknown>> {
  const watch = (gtk: Gtk.Widget, changed: () => void): (() => void) => subscribe(gtk, "notify::selected", changed);
  const values: Accessor<Gtk.Widget, readonly unknown[]> = {
    get: () => choices.values,
    set(_gtk, items) {
      requireArray("Dropdown.values", items);
      choices.offer(items);
    },
  };
  const selectedIndex: Accessor<Gtk.Widget, number> = {
    get: () => (choices.awaited && "index" in choices.awaited ? choices.awaited.index : choices.index),
    set(_gtk, index) {
      requireNumber("Dropdown.selectedIndex", index);
      if (index === -1) return choices.clear();
      if (Number.isInteger(index) && index >= 0 && choices.choose({ index })) return;
      throw new RangeError(`Dropdown.selectedIndex: there is no value ${index} among ${choices.values.length}`);
    },
    watch,
  };
  const selectedValue: Accessor<Gtk.Widget, unknown> = {
    get: () =>
      choices.awaited && "value" in choices.awaited ? choices.awaited.value : (choices.values[choices.index] ?? null),
    set(_gtk, value) {
      if ((value === null || value === undefined) && choices.indexOf(value) < 0) return choices.clear();
      if (choices.choose({ value })) return;
      const texts = choices.values.filter((other) => typeof other === "string");
      const hint = typeof value === "string" ? suggestion(value, texts) : "";
      throw new RangeError(`Dropdown.selectedValue: ${describeValue(value)} is not among the values.${hint}`);
    },
    watch,
  };
  return new Map(Object.entries({ values, selectedIndex, selectedValue }));
}

/** One choice among `values`. A choice that is made before its value has come is kept, and shows when it has. */
export class Dropdown<T = string> extends Component<Gtk.DropDown> {
  declare readonly values: DataWrapper<readonly T[]>;
  /** -1 while nothing is chosen. */
  declare readonly selectedIndex: DataWrapper<number>;
  declare readonly selectedValue: DataWrapper<T | null>;

  static {
    installProperties(this, ["values", "selectedIndex", "selectedValue"]);
  }

  constructor(props: DropdownProps<T> = {}) {
    requireOptions("Dropdown", props);
    const { text, values, ...rest } = props;
    if (text !== undefined) requireType("Dropdown.text", text, "function");
    const gtk = new Gtk.DropDown();
    const choices = new Choices(gtk);
    super(gtk, propertiesOf(choices));
    const items =
      values && stateOfList(values) ? DataWrapper.derived([values as ReadonlyListWrapper<T>], copy) : values;
    Object.assign(choices, { text, mayGrow: isWrapper(items) });
    this.configure({ ...rest, values: items });
    choices.mayGrow = false;
  }
}

function copy<T>(items: T[]): readonly T[] {
  return items;
}

/** With no values yet, they are taken to be text. */
export function dropdown(props: DropdownProps & { readonly values: readonly never[] }): Dropdown;
export function dropdown<T = string>(props?: DropdownProps<T>): Dropdown<T>;
export function dropdown<T>(props?: DropdownProps<T>): Dropdown<T> {
  return new Dropdown(props);
}
