import type GLib from "girder-gtk/gi/GLib";
import { type Checks, within } from "../../checks/check.js";

export const glibChecks = (): Checks => ({
  placeInString: (_, text: string | ArrayLike<number>, start: number) =>
    within("the start", start, 0, typeof text === "string" ? Buffer.byteLength(text) : text.length),
  someBytes: (_, bytes: GLib.Bytes) => Number(bytes.getSize()) === 0 && "the bytes are empty",
});
