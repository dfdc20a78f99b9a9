import type Gtk from "girder-gtk/gi/Gtk";
import { byteFault, type Checks, fails, type Fault, type Site, within } from "../../checks/check.js";
import { isUnset } from "../../checks/records.js";
import type { AnyFunction } from "../../host/addon.js";
import { bindFunction } from "../../members/callables.js";

type InBuffer = Gtk.TextView | Gtk.TextIter | Gtk.TextMark;

let getBufferInC: AnyFunction | undefined;

/** Like every function of an iterator, this one complains of a stale one. Unlike most, it is harmless then. */
function isStale(iter: Gtk.TextIter): boolean {
  getBufferInC ??= bindFunction("Gtk", "Gtk.TextIter", {
    c: "gtk_text_iter_get_buffer",
    params: [{ name: "this", type: "Gtk.TextIter" }],
  });
  return fails(() => getBufferInC!(iter));
}

/** A member whose name ends with `Index` counts bytes, and one with `Offset` characters. */
function placeFault(line: Gtk.TextIter, place: number, member: string): Fault {
  if (member.endsWith("Offset")) return within("the offset", place, 0, line.getCharsInLine());
  const [start, end] = [line.copy(), line.copy()];
  start.setLineOffset(0);
  end.forwardLine();
  const bytes = Buffer.from(member.includes("Visible") ? start.getVisibleSlice(end) : start.getSlice(end));
  return byteFault("the index", bytes, place);
}

export const textChecks = (): Checks => ({
  textIter(this: Site, _, iter: Gtk.TextIter | null) {
    if (iter === null) return false;
    const what = this.names[0] === "this" ? "the iterator" : `the iterator "${this.names[0]}"`;
    if (isUnset("Gtk.TextIter", iter)) return `${what} points nowhere: the call that was to set it found nothing`;
    return (
      isStale(iter) && `${what} is from before the buffer last changed. Keep a place with a mark, or by its offset`
    );
  },
  ofThisBuffer(this: Site, self: Gtk.TextBuffer | InBuffer, part: InBuffer | null) {
    if (part === null || part === self) return false;
    const [own, other] = ["createMark" in self ? self : self.getBuffer(), part.getBuffer()];
    if (!other) return this.member !== "addMark" && `"${this.names[0]}" is in no buffer`;
    return other !== own && `"${this.names[0]}" belongs to another buffer`;
  },
  placeInLine(this: Site, iter: Gtk.TextIter, place: number) {
    // GTK stops at the end of the line here.
    if (this.member === "setVisibleLineOffset") return place < 0 && `the offset must not be negative, got ${place}`;
    return placeFault(iter, place, this.member);
  },
  placeInBuffer(this: Site, buffer: Gtk.TextBuffer, line: number, place: number) {
    if (place < 0) return `the place in the line must not be negative, got ${place}`;
    if (this.member.endsWith("Offset")) return false;
    // A place past the line is no mistake here: the result says that it was not found.
    const [isFound, start] = buffer.getIterAtLine(line);
    return isFound && place < start.getBytesInLine() && placeFault(start, place, this.member);
  },
  ensureBuffer: (view: Gtk.TextView) => void view.getBuffer(),
  anchorInBuffer: (_, anchor: Gtk.TextChildAnchor) => anchor.getDeleted() && "the anchor is not in a buffer",
  entrySpan: (buffer: Gtk.EntryBuffer, position: number, count: number) =>
    (count < 1 || position + count > buffer.length) &&
    `${count} characters from position ${position} are no part of a text of ${buffer.length}`,
});
