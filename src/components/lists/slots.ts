// A list model that only counts. Rows look their item up by position, so a million items cost GTK nothing, and it
// never searches them for one that has moved.
import GObject from "girder-gtk/gi/GObject";
import Gio from "girder-gtk/gi/Gio";
import { subclass } from "../../object/index.js";

export interface Slots extends Gio.ListModel {
  count: number;
}

let slotsClass: (new () => Slots) | undefined;

export function newSlots(count: number): Slots {
  slotsClass ??= defineSlots();
  return Object.assign(new slotsClass(), { count });
}

/** Adds slots at `position`, or removes some there, until there are `count`. */
export function resizeSlots(slots: Slots, position: number, count: number): void {
  const growth = count - slots.count;
  slots.count = count;
  if (growth !== 0) slots.itemsChanged(position, Math.max(0, -growth), Math.max(0, growth));
}

function defineSlots(): new () => Slots {
  return class extends subclass(GObject.Object, { name: "GirderSlots", implements: [Gio.ListModel] }) {
    count = 0;

    override virtual_getItemType(): bigint {
      return GObject.TYPE_OBJECT;
    }

    override virtual_getNItems(): number {
      return this.count;
    }

    override virtual_getItem(position: number): GObject.Object | null {
      return position < this.count ? new GObject.Object() : null;
    }
  };
}
