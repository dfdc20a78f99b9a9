import type Gtk from "girder-gtk/gi/Gtk";

/** Beyond this, Node's timers fire at once. */
export const MAX_SECONDS = 2_147_483;

/** The one pending reminder of a widget. */
export class Reminder {
  readonly #widget: Gtk.Widget;
  readonly #remind: () => boolean;
  #timer: NodeJS.Timeout | undefined;

  /** @param remind Returns whether to repeat. */
  constructor(widget: Gtk.Widget, remind: () => boolean) {
    this.#widget = widget;
    this.#remind = remind;
  }

  start(seconds: number): void {
    this.stop();
    const timer = setInterval(() => {
      const repeats = this.#remind();
      // The handler may have asked for another reminder.
      if (this.#timer !== timer) return;
      if (!repeats) this.stop();
      // A widget that was taken out of its window must not keep the app running for ever.
      else if (!this.#widget.getRoot()) timer.unref();
    }, seconds * 1000);
    this.#timer = timer;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
