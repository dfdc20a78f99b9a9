import type Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { subscribeWeakly } from "../bridge/weak-subscription.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { dateBoxClass, type DateBox } from "./date-box.js";
import { requireDay } from "./dates.js";

type DayAccessor = Accessor<Gtk.Box, string | null>;

function limit(name: "min" | "max"): DayAccessor {
  return {
    get: (box: DateBox) => box[name],
    set(box: DateBox, day) {
      requireDay(`DateField.${name}`, day);
      box[name] = day;
      // The same text may now be within the limits, or outside them.
      box.entry.emit("changed");
    },
  };
}

const value: DayAccessor = {
  get: (box: DateBox) => box.day,
  set(box: DateBox, day) {
    requireDay("DateField.value", day);
    if (day !== null && !box.allows(day)) {
      const limits = [box.min && `from ${box.min}`, box.max && `up to ${box.max}`].filter(Boolean).join(" ");
      throw new RangeError(`DateField.value must be a date ${limits}, got "${day}"`);
    }
    if (day !== box.day || day === null) box.entry.text = day ?? "";
  },
  watch: (box: DateBox, changed) => subscribeWeakly(box.entry, "changed", changed),
};

const Base = defineComponent((): new () => Gtk.Box => dateBoxClass(), { min: limit("min"), max: limit("max"), value });

/**
 * A day that the user types, or picks from a calendar. `value` is text such as `"2026-12-24"`. It is `null` while the
 * field is empty, and while it is marked for holding what is no day from `min` to `max`.
 */
export class DateField extends Base {
  constructor(props: PropsOf<typeof Base> = {}) {
    super();
    const box = this.gtk as DateBox;
    for (const stop of box.wire()) this.own(stop);
    this.configure(props);
    if (box.min && box.max && box.min > box.max) {
      throw new RangeError(`DateField.min must not be after DateField.max, got ${box.min} and ${box.max}`);
    }
  }
}

export function dateField(props?: PropsOf<typeof DateField>): DateField {
  return new DateField(props);
}
