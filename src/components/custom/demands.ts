import { Reads } from "../drawing/reads.js";
import type { CustomWidget } from "./custom-widget.js";
import { ask } from "./hooks.js";
import type { Measures } from "./host.js";
import { measure } from "./measure.js";

const EXPANSION = [
  ["widthExpandable", "hexpand", "hexpandSet"],
  ["heightExpandable", "vexpand", "vexpandSet"],
] as const;

/** What GTK last asked about a size, and what it was told. */
interface Answer {
  readonly reads: Reads;
  readonly horizontal: boolean;
  readonly across: number;
  readonly measures: Measures;
}

/** Tells GTK what a widget's hooks ask for: room, expansion and focus. */
export class Demands {
  readonly #widget: CustomWidget;
  readonly #reads = new Reads(() => this.update());
  readonly #answers = new Map<string, Answer>();
  /** The properties that a hook has turned on. One that the app sets itself is left alone. */
  readonly #granted = new Set<string>();
  #updating = false;

  constructor(widget: CustomWidget) {
    this.#widget = widget;
  }

  measure(horizontal: boolean, across: number): Measures {
    const { gtk } = this.#widget;
    // Other hooks answer for an unknown width, for none, and for a real one.
    const kind = horizontal ? "width" : `height ${Math.sign(across)}`;
    const reads = this.#answers.get(kind)?.reads ?? new Reads(() => gtk.queueResize());
    const measures = reads.track(() => measure(this.#widget, horizontal, across));
    this.#answers.set(kind, { reads, horizontal, across, measures });
    this.#listenOnlyInWindow();
    return measures;
  }

  /** Asks the hooks again. Not from a constructor: they may read fields that a subclass has yet to set. */
  update(): void {
    if (this.#updating || this.#widget.isDeinited) return;
    this.#updating = true;
    this.#reads.track(() => this.#applyFlags());
    const changed = [...this.#answers.values()].some(
      ({ horizontal, across, measures }) => String(this.measure(horizontal, across)) !== String(measures),
    );
    if (changed) this.#widget.gtk.queueResize();
    this.#updating = false;
    this.#listenOnlyInWindow();
  }

  stop(): void {
    this.#reads.forget();
    this.#answers.forEach(({ reads }) => reads.forget());
  }

  /** A wrapper must not keep a widget alive that has left its window. It is updated when it enters one. */
  #listenOnlyInWindow(): void {
    if (this.#widget.isDeinited || !this.#widget.gtk.getRoot()) this.stop();
  }

  #applyFlags(): void {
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
  }

  #grant(property: string): true {
    this.#granted.add(property);
    return true;
  }
}
