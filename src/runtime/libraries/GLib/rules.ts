import type GLib from "girder-gtk/gi/GLib";
import type { Checks } from "../../checks/check.js";

export const glibChecks = (): Checks => ({
  someBytes: (_, bytes: GLib.Bytes) => Number(bytes.getSize()) === 0 && "the bytes are empty",
});
