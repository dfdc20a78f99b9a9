import Gtk from "girder-gtk/gi/Gtk";
import { toplevels } from "./tree.js";

const open = new Set<Windows>();

/** The windows of one screen: its own, and those that were opened after it, such as dialogs. */
export class Windows {
  readonly #main: Gtk.Window;
  readonly #earlier = new Set(toplevels().filter((window) => window.getVisible()));
  readonly #adopted = new Set<Gtk.Window>();

  constructor(main: Gtk.Window) {
    this.#main = main;
    // What the screens before this one have opened so far stays theirs.
    for (const other of open) other.list();
    open.add(this);
  }

  /** The main window comes first. */
  list(): Gtk.Window[] {
    const all = toplevels();
    const others = all.filter((window) => window !== this.#main && this.#owns(window));
    return all.includes(this.#main) ? [this.#main, ...others] : others;
  }

  /** The modal window that keeps input from this one, if there is one. */
  blocking(window: Gtk.Window): Gtk.Window | undefined {
    const modal = this.list().findLast((each) => each.modal && each.getMapped() && !this.#isBehind(each));
    return modal && !transientChain(window).includes(modal) ? modal : undefined;
  }

  destroy(): void {
    const windows = this.list().reverse();
    open.delete(this);
    for (const window of windows) {
      // The dialog of a Gtk.FileChooserNative is its owner's to destroy.
      if (window !== this.#main && window instanceof Gtk.FileChooserDialog && window.hideOnClose) window.close();
      else window.destroy();
    }
  }

  #isBehind(window: Gtk.Window): boolean {
    return this.list().some((each) => each.modal && each.getMapped() && each.transientFor === window);
  }

  #owns(window: Gtk.Window): boolean {
    const chain = transientChain(window);
    const owner = [...open].find((each) => chain.some((link) => link === each.#main || each.#adopted.has(link)));
    if (owner) return owner === this;
    if (!window.getVisible() || this.#earlier.has(window) || [...open].at(-1) !== this) return false;
    this.#adopted.add(window);
    return true;
  }
}

function transientChain(window: Gtk.Window): Gtk.Window[] {
  const chain = new Set<Gtk.Window>();
  for (let link: Gtk.Window | null = window; link && !chain.has(link); link = link.transientFor) chain.add(link);
  return [...chain];
}
