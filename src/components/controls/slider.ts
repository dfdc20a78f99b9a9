import Gtk from "girder-gtk/gi/Gtk";
import { isWrapper } from "../../reactive/internal.js";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import { subscribe, weakly } from "../bridge/signals.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { Bindable } from "../core/props.js";

/** Without a step, an arrow key moves by this share of the range. */
const KEY_SHARE = 0.01;
const STEPS_PER_PAGE = 10;

function setIncrements(gtk: Gtk.Scale, size: number): void {
  const { lower, upper } = gtk.getAdjustment();
  const increment = size || Math.abs(upper - lower) * KEY_SHARE;
  gtk.setIncrements(increment, increment * STEPS_PER_PAGE);
}

const step = stored(0, (gtk: Gtk.Scale, size: number) => {
  requireNumber("Slider.step", size, 0);
  setIncrements(gtk, size);
});

function limit(name: "min" | "max", key: "lower" | "upper"): Accessor<Gtk.Scale, number> {
  return {
    get: (gtk) => gtk.getAdjustment()[key],
    set(gtk, value) {
      requireNumber(`Slider.${name}`, value);
      // The two limits move one after the other, so they may cross on the way.
      const adjustment = gtk.getAdjustment();
      adjustment[key] = value;
      if (adjustment.lower <= adjustment.upper) adjustment.setValue(adjustment.value);
      setIncrements(gtk, step.get(gtk));
    },
    // GTK keeps the adjustment alive for the slider, so its handler must not keep the slider alive in turn.
    watch: (gtk, changed) => subscribe(gtk.getAdjustment(), `notify::${key}`, weakly(changed)),
  };
}

const value: Accessor<Gtk.Scale, number> = {
  get: (gtk) => gtk.getValue(),
  set(gtk, next) {
    requireNumber("Slider.value", next);
    gtk.setValue(next);
  },
  watch: (gtk, changed) => subscribe(gtk, "value-changed", changed),
};

/** GTK steps only for keys. This makes a drag do so too. */
function snap(gtk: Gtk.Scale, wanted: number): boolean {
  const size = step.get(gtk);
  if (size === 0) return false;
  const { lower, upper } = gtk.getAdjustment();
  const nearest = wanted >= upper ? upper : lower + Math.round((wanted - lower) / size) * size;
  // Three steps of 0.1 are to be 0.3.
  gtk.setValue(Number(nearest.toPrecision(15)));
  return true;
}

const Base = defineComponent(
  () => Gtk.Scale,
  { min: limit("min", "lower"), max: limit("max", "upper"), step, value, orientation: "orientation" },
  (gtk) => {
    gtk.setRange(0, 100);
    setIncrements(gtk, 0);
    gtk.on("change-value", (_scroll, wanted) => snap(gtk, wanted));
  },
);

/** A number that the user drags between `min` (0) and `max` (100), in steps if `step` is not 0. */
export class Slider extends Base {
  constructor(props?: PropsOf<typeof Base>) {
    const [min, max] = [current(props?.min) ?? 0, current(props?.max) ?? 100];
    if (min > max) throw new RangeError(`Slider.min must not be above Slider.max, got ${min} and ${max}`);
    super(props);
  }
}

function current(given: Bindable<number> | undefined): number | undefined {
  return isWrapper(given) ? given.get() : given;
}

export function slider(props?: PropsOf<typeof Slider>): Slider {
  return new Slider(props);
}
