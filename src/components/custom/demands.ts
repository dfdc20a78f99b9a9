import { requireNumber } from "../bridge/checks.js";
import type { Size } from "../core/props.js";
import { MAX_SIDE } from "../drawing/preferred-size.js";
import { Reads } from "../drawing/reads.js";
import type { CustomWidget } from "./custom-widget.js";
import { sizeFrom } from "./geometry.js";
import { ask } from "./hooks.js";
import type { Measures } from "./host.js";

const NO_SIZE: Size = { width: 0, height: 0 };
const EXPANSION = [
  ["widthExpandable", "hexpand", "hexpandSet"],
  ["heightExpandable", "vexpand", "vexpandSet"],
] as const;

/** Tells GTK what a widget's hooks ask for: room, expansion and focus. */
export class Demands {
  readonly #widget: CustomWidget;
  readonly #reads = new Reads(() => this.update());
  /** The properties that a hook has turned on. One that the app sets itself is left alone. */
  readonly #granted = new Set<string>();
  #lastSizes = "";
  #updating = false;

  constructor(widget: CustomWidget) {
    this.#widget = widget;
  }

  measure(horizontal: boolean, width: number): Measures {
    const widget = this.#widget;
    const { name } = widget.constructor;
    const least = ask(() => sizeFrom(`${name}.minSize`, widget.minSize()), NO_SIZE);
    if (horizontal) return [Math.ceil(least.width), Math.ceil(least.width), -1, -1];
    const baseline = Math.round(askNumber(`${name}.baseline`, () => widget.baseline() ?? -1, -1));
    const floor = Math.max(Math.ceil(least.height), baseline);
    const across = width < 0 ? Math.ceil(least.width) : width;
    // With no width, a hook that divides by it has no answer.
    const wanted = across > 0 ? askNumber(`${name}.heightForWidth`, () => widget.heightForWidth(across), 0) : 0;
    const height = Math.max(floor, Math.ceil(wanted));
    // GTK takes the minimum for an unknown width to be the least at any width.
    return [width < 0 ? floor : height, height, baseline, baseline];
  }

  /** Asks the hooks again. Not from a constructor: they may read fields that a subclass has yet to set. */
  update(): void {
    if (this.#updating || this.#widget.isDeinited) return;
    this.#updating = true;
    this.#reads.track(() => this.#apply());
    this.#updating = false;
    // Outside a window it holds no listeners. It is updated again when it enters one.
    if (!this.#widget.gtk.getRoot()) this.stop();
  }

  stop(): void {
    this.#reads.forget();
  }

  #apply(): void {
    const widget = this.#widget;
    const { gtk } = widget;
    for (const [hook, expand, isSet] of EXPANSION) {
      if (!ask(() => widget[hook](), false)) {
        if (this.#granted.delete(expand)) gtk[isSet] = gtk[expand] = false;
      } else if (!gtk[isSet]) gtk[expand] = this.#grant(expand);
    }
    if (!ask(() => widget.takesFocus(), false)) {
      if (this.#granted.delete("focusable")) gtk.focusable = false;
    } else if (!gtk.focusable) gtk.focusable = this.#grant("focusable");

    const sizes = String([this.measure(true, -1), this.measure(false, gtk.getWidth() || -1)]);
    if (sizes !== this.#lastSizes) gtk.queueResize();
    this.#lastSizes = sizes;
  }

  #grant(property: string): true {
    this.#granted.add(property);
    return true;
  }
}

function askNumber(place: string, hook: () => number, least: number): number {
  return ask(() => {
    const answer = hook();
    requireNumber(`The result of ${place}`, answer, least, MAX_SIDE);
    return answer;
  }, least);
}
