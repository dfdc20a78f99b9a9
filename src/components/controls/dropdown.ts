import Gtk from "girder-gtk/gi/Gtk";
import { DataWrapper, ListWrapper } from "../../reactive/index.js";
import { describeValue } from "../../reactive/internal.js";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireArray, requireNumber, requireType, suggestion } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { Bindable } from "../core/props.js";

function itemsOf(gtk: Gtk.DropDown): string[] {
  return Array.from(gtk.model ?? [], (item) => (item as Gtk.StringObject).string);
}

function watchSelection(gtk: Gtk.DropDown, changed: () => void): () => void {
  return combine(subscribe(gtk, "notify::selected", changed), subscribe(gtk, "notify::model", changed));
}

const selectedIndex: Accessor<Gtk.DropDown, number> = {
  get: (gtk) => (gtk.selectedItem ? gtk.selected : -1),
  set(gtk, index) {
    const count = gtk.model?.getNItems() ?? 0;
    if (count === 0 && index === -1) return;
    requireNumber("Dropdown.selectedIndex", index);
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new RangeError(`Dropdown.selectedIndex: there is no value ${index} among ${count}`);
    }
    gtk.selected = index;
  },
  watch: watchSelection,
};

const selectedValue: Accessor<Gtk.DropDown, string | null> = {
  get: (gtk) => (gtk.selectedItem as Gtk.StringObject | null)?.string ?? null,
  set(gtk, value) {
    if (value === selectedValue.get(gtk)) return;
    const items = itemsOf(gtk);
    const index = value === null ? -1 : items.indexOf(value);
    if (index < 0) {
      const hint = typeof value === "string" ? suggestion(value, items) : "";
      throw new RangeError(`Dropdown.selectedValue: ${describeValue(value)} is not among the values.${hint}`);
    }
    gtk.selected = index;
  },
  watch: watchSelection,
};

const values = stored<Gtk.DropDown, readonly string[]>([], (gtk, items) => {
  requireArray("Dropdown.values", items);
  for (const item of items) requireType("Each of Dropdown.values", item, "string");
  const selected = selectedValue.get(gtk);
  gtk.model = Gtk.StringList.new([...items]);
  // The choice stays if it is still on offer.
  if (selected !== null && items.includes(selected)) gtk.selected = items.indexOf(selected);
});

const Base = defineComponent(() => Gtk.DropDown, { values, selectedIndex, selectedValue });

export type DropdownProps = Omit<PropsOf<typeof Base>, "values"> & {
  /** A `ListWrapper` is followed one way. */
  readonly values?: Bindable<readonly string[]> | ListWrapper<string> | undefined;
};

/** One choice among `values`. While there are none, `selectedIndex` is -1 and `selectedValue` is `null`. */
export class Dropdown extends Base {
  constructor(props: DropdownProps = {}) {
    super();
    const list = props?.values;
    if (!(list instanceof ListWrapper)) {
      this.configure(props);
      return;
    }
    const copy = DataWrapper.of([...list]);
    this.configure({ ...props, values: copy });
    this.own(mirror(list, copy));
  }
}

/** A function of its own, so that the list's listener does not hold the dropdown. */
function mirror(list: ListWrapper<string>, copy: DataWrapper<string[]>): () => void {
  const id = list.addChangeListener(() => copy.set([...list]));
  return () => void list.removeChangeListener(id);
}

export function dropdown(props?: DropdownProps): Dropdown {
  return new Dropdown(props);
}
