import Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { limit, requireOrderedLimits } from "./limits.js";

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

const fitSteps = (gtk: Gtk.Scale): void => setIncrements(gtk, step.get(gtk));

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
  {
    min: limit("Slider.min", "lower", fitSteps),
    max: limit("Slider.max", "upper", fitSteps),
    step,
    value,
    orientation: "orientation",
  },
  (gtk) => {
    gtk.setRange(0, 100);
    setIncrements(gtk, 0);
    gtk.on("change-value", (_scroll, wanted) => snap(gtk, wanted));
  },
);

/** A number that the user drags between `min` (0) and `max` (100), in steps if `step` is not 0. */
export class Slider extends Base {
  constructor(props?: PropsOf<typeof Base>) {
    requireOrderedLimits("Slider", props, 0, 100);
    super(props);
  }
}

export function slider(props?: PropsOf<typeof Slider>): Slider {
  return new Slider(props);
}
