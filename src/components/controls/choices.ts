// The values of a dropdown, and the choice among them.
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { requireType } from "../bridge/checks.js";

/** A choice by value or by index. */
type Wish = { readonly value: unknown } | { readonly index: number };

export class Choices {
  values: readonly unknown[] = [];
  text: ((value: unknown) => string) | undefined;
  /** The app's choice, while it is not among the values. Until it is, or the user picks another, it stands. */
  awaited: Wish | undefined;
  /** Whether values may still come, so that a choice which is not among them is no mistake. */
  mayGrow = false;
  readonly #gtk: Gtk.DropDown;
  /** Whether the app or the user made the choice, and not GTK by taking the first value. */
  #isChosen = false;
  #isOffering = false;

  constructor(gtk: Gtk.DropDown) {
    this.#gtk = gtk;
    gtk.on("notify::selected", () => {
      if (this.#isOffering || this.index < 0) return;
      this.awaited = undefined;
      this.#isChosen = true;
      // Not while GTK is still busy with the user's choice.
      queueMicrotask(() => this.index >= 0 && this.#hasBlank && this.#quietly(() => this.#show(this.index)));
    });
  }

  /** That of the value which shows, or -1. */
  get index(): number {
    return this.#gtk.selected < this.values.length ? this.#gtk.selected : -1;
  }

  textOf(value: unknown): string {
    if (!this.text && typeof value === "object" && value !== null) {
      throw new TypeError(`Dropdown: give it text: (value) => string, as one of its values is ${describeValue(value)}`);
    }
    const text = this.text ? this.text(value) : String(value);
    requireType("What Dropdown.text returns", text, "string");
    return text;
  }

  /** An object that was loaded afresh is known by its text. */
  indexOf(value: unknown): number {
    const index = this.values.findIndex((other) => Object.is(other, value));
    if (index >= 0 || typeof value !== "object" || value === null || !this.text) return index;
    const text = this.textOf(value);
    return this.values.findIndex((other) => this.textOf(other) === text);
  }

  offer(values: readonly unknown[]): void {
    const texts = values.map((value) => this.textOf(value));
    const shown = this.index < 0 ? undefined : { value: this.values[this.index] };
    // Values that are cleared are mostly about to be loaded again.
    if (values.length === 0 && this.#isChosen) this.awaited ??= shown;
    this.values = values;
    const index = this.#find(this.awaited ?? shown);
    this.#isChosen = index >= 0 && (this.#isChosen || this.awaited !== undefined);
    if (index >= 0) this.awaited = undefined;
    this.#quietly(() => {
      this.#gtk.model = Gtk.StringList.new(texts);
      if (index >= 0 || this.awaited) this.#show(index);
    });
  }

  /** Returns false if there is no such value, and none is to come. */
  choose(wish: Wish): boolean {
    const index = this.#find(wish);
    if (index < 0 && this.values.length > 0 && !this.mayGrow) return false;
    this.awaited = index < 0 ? wish : undefined;
    this.#isChosen = true;
    this.#quietly(() => this.#show(index));
    return true;
  }

  clear(): void {
    this.awaited = undefined;
    this.#isChosen = false;
    this.#quietly(() => this.#show(-1));
  }

  get #hasBlank(): boolean {
    return (this.#gtk.model?.getNItems() ?? 0) > this.values.length;
  }

  /** Newer GTKs always select something, so there a blank entry after the values stands for no choice. */
  #show(index: number): void {
    const [gtk, count] = [this.#gtk, this.values.length];
    const model = gtk.model as Gtk.StringList;
    gtk.selected = index < 0 ? Gtk.INVALID_LIST_POSITION : index;
    if (index >= 0 && this.#hasBlank) model.remove(count);
    if (index >= 0 || this.index < 0) return;
    if (!this.#hasBlank) model.append("");
    gtk.selected = count;
  }

  #find(wish: Wish | undefined): number {
    if (!wish) return -1;
    return "value" in wish ? this.indexOf(wish.value) : wish.index < this.values.length ? wish.index : -1;
  }

  /** Watchers hear only of the end of `work`, also where no more than the awaited choice has changed. */
  #quietly(work: () => void): void {
    this.#isOffering = true;
    this.#gtk.freezeNotify();
    try {
      work();
      this.#gtk.notify("selected");
    } finally {
      this.#gtk.thawNotify();
      this.#isOffering = false;
    }
  }
}
