import type { UiSource } from "./source.js";

/** One mistake in a `.ui` file. */
export interface UiFault {
  /** A warning does not stop the file from being used. */
  readonly severity: "error" | "warning";
  readonly file: string;
  /** Counts from 1. */
  readonly line: number;
  /** Counts characters from 1. */
  readonly column: number;
  /** The cause and the way out, without the place. */
  readonly message: string;
  /** The line of the file with a caret under the column, or "" where there is nothing to show. */
  readonly excerpt: string;
}

/** How much of a long line shows on each side of the column. */
const CONTEXT = 80;

export function faultAt(
  source: UiSource,
  offset: number,
  message: string,
  severity: UiFault["severity"] = "error",
): UiFault {
  if (source.origin) return faultAt(source.origin, offsetInOrigin(source, source.origin, offset), message, severity);
  const { line, column } = source.locate(offset);
  const excerpt = excerptOf(source.lineText(line), offset - source.lineStart(line), line);
  return { severity, file: source.file, line, column, message, excerpt };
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

/** A fault of a whole file, such as one that cannot be read. */
export function faultOfFile(file: string, message: string): UiFault {
  return { severity: "error", file, line: 1, column: 1, message, excerpt: "" };
}

function excerptOf(text: string, index: number, line: number): string {
  if (!/\S/.test(text)) return "";
  const before = (index > CONTEXT ? "…" : "") + text.slice(Math.max(0, index - CONTEXT), index);
  const after = text.slice(index, index + CONTEXT) + (text.length > index + CONTEXT ? "…" : "");
  const number = String(line).padStart(4);
  return `${number} | ${printable(before + after)}\n${" ".repeat(number.length)} | ${before.replace(/[^\t]/gu, " ")}^`;
}

/** A file's control characters must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, "\ufffd");
}

/** `file:line:column: message`, then the source line. */
export function formatFault(fault: UiFault): string {
  const label = fault.severity === "warning" ? "warning: " : "";
  const heading = printable(`${fault.file}:${fault.line}:${fault.column}: ${label}${fault.message}`);
  return fault.excerpt ? `${heading}\n${fault.excerpt}` : heading;
}
