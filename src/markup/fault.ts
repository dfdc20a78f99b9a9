import { faultAt as faultInXml, type Fault } from "../xml/fault.js";
import type { UiSource } from "./source.js";

export { faultOfFile, formatFault } from "../xml/fault.js";

/** One mistake in a `.ui` file. */
export type UiFault = Fault;

export function faultAt(source: UiSource, offset: number, message: string, severity?: UiFault["severity"]): UiFault {
  if (source.origin) return faultAt(source.origin, offsetInOrigin(source, source.origin, offset), message, severity);
  return faultInXml(source, offset, message, severity);
}

/** Blueprint keeps no map of its output, but it keeps the order of names: the nth use of one is the nth in the origin. */
function offsetInOrigin({ text }: UiSource, origin: UiSource, offset: number): number {
  const found = /[\w-]+/.exec(text.slice(offset, offset + 200).replace(/^<[^">]*"/, ""))?.[0];
  if (!found) return 0;
  const uses = (within: string, name: string): number[] =>
    [...within.matchAll(new RegExp(`(?<![\\w-])${name}(?![\\w-])`, "g"))].map(({ index }) => index);
  // Blueprint writes Gtk.Label or Label for GtkLabel.
  const spellings = [found, found.replace(/^[A-Z][a-z]*(?=[A-Z])/, "")];
  const candidates = spellings.map((name) => uses(origin.text, name)).find(({ length }) => length > 0) ?? [];
  return candidates[uses(text.slice(0, offset), found).length] ?? candidates[0] ?? 0;
}
