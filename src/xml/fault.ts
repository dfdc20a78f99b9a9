import type { XmlSource } from "./source.js";

/** One mistake in a file. */
export interface Fault {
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
  source: XmlSource,
  offset: number,
  message: string,
  severity: Fault["severity"] = "error",
): Fault {
  const { line, column } = source.locate(offset);
  const excerpt = excerptOf(source.lineText(line), offset - source.lineStart(line), line);
  return { severity, file: source.file, line, column, message, excerpt };
}

/** A fault of a whole file, such as one that cannot be read. */
export function faultOfFile(file: string, message: string): Fault {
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
export function formatFault(fault: Fault): string {
  const label = fault.severity === "warning" ? "warning: " : "";
  const heading = printable(`${fault.file}:${fault.line}:${fault.column}: ${label}${fault.message}`);
  return fault.excerpt ? `${heading}\n${fault.excerpt}` : heading;
}
