import Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";
import { limit, requireOrderedLimits } from "../controls/limits.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { markInvalid } from "./marking.js";

const WIDEST = Number.MAX_SAFE_INTEGER;
const MAX_DIGITS = 20;
const STEPS_PER_PAGE = 10;

/** The fields whose `digits` the app has set. The others show as many as their step has. */
const hasOwnDigits = new WeakSet<Gtk.SpinButton>();
/** The field whose value is being set from its text, or by the app. Only the steps of the user are rounded. */
let setting: { readonly gtk: Gtk.SpinButton; readonly isTyped: boolean } | undefined;

function setValue(gtk: Gtk.SpinButton, next: number, isTyped: boolean): void {
  const outer = setting;
  setting = { gtk, isTyped };
  try {
    gtk.getAdjustment().setValue(next);
  } finally {
    setting = outer;
  }
}

const rounded = (gtk: Gtk.SpinButton, number: number): number => Number(number.toFixed(gtk.digits)) + 0;

function parse(text: string): number {
  const plain = text.includes(",") && (0.5).toLocaleString().includes(",") ? text.replace(",", ".") : text;
  return /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/.test(plain) ? Number(plain) : NaN;
}

/** GTK takes a number only when the focus leaves, which is too late for a button that waits for it. */
function takeTyped(gtk: Gtk.SpinButton): void {
  const typed = rounded(gtk, parse(gtk.text));
  const { lower, upper } = gtk.getAdjustment();
  const isShownValue = typed === rounded(gtk, gtk.value) || gtk.text === "";
  markInvalid(gtk, "text", !isShownValue && !(typed >= lower && typed <= upper));
  if (!isShownValue && !Number.isNaN(typed) && setting?.gtk !== gtk) setValue(gtk, typed, true);
}

const value: Accessor<Gtk.SpinButton, number> = {
  get: (gtk) => gtk.value,
  set(gtk, next) {
    requireNumber("NumberField.value", next);
    setValue(gtk, next, false);
  },
  watch: (gtk, changed) => subscribe(gtk, "value-changed", changed),
};

const step: Accessor<Gtk.SpinButton, number> = {
  get: (gtk) => gtk.getAdjustment().stepIncrement,
  set(gtk, size) {
    requireNumber("NumberField.step", size, 0);
    gtk.setIncrements(size, size * STEPS_PER_PAGE);
    if (hasOwnDigits.has(gtk)) return;
    let places = 0;
    while (places < MAX_DIGITS && Number(size.toFixed(places)) !== size) places++;
    gtk.digits = places;
  },
};

const digits: Accessor<Gtk.SpinButton, number> = {
  get: (gtk) => gtk.digits,
  set(gtk, count) {
    requireNumber("NumberField.digits", count, 0, MAX_DIGITS);
    gtk.digits = count;
    hasOwnDigits.add(gtk);
  },
  watch: (gtk, changed) => subscribe(gtk, "notify::digits", changed),
};

const Base = defineComponent(
  () => Gtk.SpinButton,
  { digits, min: limit("NumberField.min", "lower"), max: limit("NumberField.max", "upper"), step, value },
  (gtk) => {
    // Without a width of its own it would be as wide as its limits.
    gtk.widthChars = 5;
    gtk.maxWidthChars = 8;
    gtk.updatePolicy = Gtk.SpinButtonUpdatePolicy.IF_VALID;
    gtk.setRange(-WIDEST, WIDEST);
    gtk.setIncrements(1, STEPS_PER_PAGE);
    gtk.on("changed", () => takeTyped(gtk));
    gtk.on("output", () => setting?.gtk === gtk && setting.isTyped);
    gtk.on("value-changed", () => {
      if (setting?.gtk !== gtk && gtk.value !== rounded(gtk, gtk.value)) setValue(gtk, rounded(gtk, gtk.value), false);
    });
  },
);

/** A number that the user types or steps through. Text that is no number within the limits is marked. */
export class NumberField extends Base {
  constructor(props?: PropsOf<typeof Base>) {
    requireOrderedLimits("NumberField", props, -WIDEST, WIDEST);
    super(props);
  }
}

export function numberField(props?: PropsOf<typeof NumberField>): NumberField {
  return new NumberField(props);
}
