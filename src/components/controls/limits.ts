// The `min` and `max` of the controls that stand on a GTK adjustment.
import type Gtk from "girder-gtk/gi/Gtk";
import { isWrapper } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import { subscribe, weakly } from "../bridge/signals.js";
import type { Bindable } from "../core/props.js";

export function limit<W extends { getAdjustment(): Gtk.Adjustment }>(
  place: string,
  key: "lower" | "upper",
  changed?: (gtk: W) => void,
): Accessor<W, number> {
  return {
    get: (gtk) => gtk.getAdjustment()[key],
    set(gtk, value) {
      requireNumber(place, value);
      // The two limits move one after the other, so they may cross on the way.
      const adjustment = gtk.getAdjustment();
      adjustment[key] = value;
      if (adjustment.lower > adjustment.upper) return;
      adjustment.setValue(adjustment.value);
      changed?.(gtk);
    },
    // GTK keeps the adjustment alive for the control, so its handler must not keep the control alive in turn.
    watch: (gtk, notify) => subscribe(gtk.getAdjustment(), `notify::${key}`, weakly(notify)),
  };
}

export function requireOrderedLimits(
  owner: string,
  props: { readonly [Name in "min" | "max"]?: Bindable<number> | undefined } | undefined,
  ...defaults: [min: number, max: number]
): void {
  const [min, max] = [current(props?.min) ?? defaults[0], current(props?.max) ?? defaults[1]];
  if (min > max) throw new RangeError(`${owner}.min must not be above ${owner}.max, got ${min} and ${max}`);
}

function current(given: Bindable<number> | undefined): number | undefined {
  return isWrapper(given) ? given.get() : given;
}
