// The widget of a date field: an entry, and a button that opens a calendar.
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "../../object/index.js";
import { subscribeWeakly } from "../bridge/weak-subscription.js";
import { innerControls, nameMenuButton } from "../core/accessibility.js";
import { attachController } from "../input/controller.js";
import { dayOf, parseDay } from "./dates.js";
import { markInvalid } from "./marking.js";

export interface DateBox extends Gtk.Box {
  readonly entry: Gtk.Entry;
  min: string | null;
  max: string | null;
  /** What the text says, if that is a day within the limits. */
  readonly day: string | null;
  allows(day: string): boolean;
  /** Marks text that is neither empty nor such a day. */
  check(): void;
  /** Returns the functions that undo it. */
  wire(): (() => void)[];
}

let boxClass: (new () => DateBox) | undefined;

export function dateBoxClass(): new () => DateBox {
  return (boxClass ??= class extends subclass(Gtk.Box, { name: "GirderDateField" }) {
    readonly entry = new Gtk.Entry({ hexpand: true, widthChars: 10, maxWidthChars: 10, placeholderText: "YYYY-MM-DD" });
    min: string | null = null;
    max: string | null = null;
    readonly #calendar = new Gtk.Calendar();
    readonly #popover = new Gtk.Popover({ child: this.#calendar });
    #isTurning = false;

    constructor() {
      // The entry fills the field, which does not make the field take more room.
      super({ hexpand: false, hexpandSet: true });
      const opener = new Gtk.MenuButton({ popover: this.#popover });
      nameMenuButton(opener, "Calendar");
      this.addCssClass("linked");
      this.append(this.entry);
      this.append(opener);
      innerControls.set(this, this.entry);
    }

    get day(): string | null {
      const day = parseDay(this.entry.text);
      return day !== undefined && this.allows(day) ? day : null;
    }

    allows(day: string): boolean {
      return day >= (this.min ?? day) && day <= (this.max ?? day);
    }

    check(): void {
      markInvalid(this.entry, "text", this.day === null && this.entry.text.trim() !== "");
    }

    wire(): (() => void)[] {
      const [focus, click] = [new Gtk.EventControllerFocus(), new Gtk.GestureClick()];
      const calendar = this.#calendar;
      return [
        subscribeWeakly(this.entry, "changed", () => this.check()),
        subscribeWeakly(this.entry, "activate", () => this.#tidy()),
        subscribeWeakly(focus, "leave", () => this.#tidy()),
        attachController(this.entry, focus),
        subscribeWeakly(this.#popover, "show", () => this.#turnToDay()),
        subscribeWeakly(calendar, "day-selected", () => this.#pick()),
        subscribeWeakly(click, "released", (_count: number, x: number, y: number) => {
          // A click on a day ends the choice, and one on an arrow does not.
          if (calendar.pick(x, y, Gtk.PickFlags.DEFAULT)?.hasCssClass("day-number") && this.#pick())
            this.#popover.popdown();
        }),
        attachController(calendar, click),
      ];
    }

    override virtual_grabFocus(): boolean {
      return this.entry.grabFocus();
    }

    #tidy(): void {
      const { day } = this;
      if (day !== null && day !== this.entry.text) this.entry.text = day;
    }

    #turnToDay(): void {
      const now = new Date();
      const today = dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()) as string;
      const shown = this.day ?? (this.allows(today) ? today : this.min && today < this.min ? this.min : this.max);
      const [year = 1, month = 1, day = 1] = (shown ?? today).split("-").map(Number);
      const date = GLib.DateTime.newLocal(year, month, day, 12, 0, 0);
      this.#isTurning = true;
      if (date) this.#calendar.selectDay(date);
      this.#isTurning = false;
    }

    #pick(): boolean {
      const date = this.#calendar.getDate();
      const day = dayOf(date.getYear(), date.getMonth(), date.getDayOfMonth());
      if (this.#isTurning || day === undefined || !this.allows(day)) return false;
      if (this.entry.text !== day) this.entry.buffer.text = day;
      return true;
    }
  });
}
