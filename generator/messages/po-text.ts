/* The encoding and the strings of a `.po` file. */
import { readFileSync, statSync } from "node:fs";
import { XmlSource as Source, faultAt, faultOfFile, formatFault, type Fault } from "../../src/xml/index.js";

const MAX_BYTES = 32 * 2 ** 20;
const ESCAPES: Readonly<Record<string, string>> = {
  ...{ n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" },
  ...{ '"': '"', "\\": "\\" },
};

/** A `.po` file cannot be read. */
export class PoError extends Error {
  override readonly name = "PoError";
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(formatFault(fault));
    this.fault = fault;
  }
}

/** Decodes a file by the charset that its header names. `file` is the name that messages give it. */
export function readPoText(path: string, file: string): Source {
  const stats = statSync(path);
  if (!stats.isFile()) throw new PoError(faultOfFile(file, "This is not a regular file."));
  if (stats.size > MAX_BYTES) throw new PoError(faultOfFile(file, "A catalogue may have 32 MiB at most."));
  const bytes = readFileSync(path);
  const sourceOf = (text: string): Source => new Source(file, text.replace(/\r\n?/g, "\n"));
  const raw = sourceOf(bytes.toString("latin1"));
  const header = /^[^#\n]*Content-Type:[^\n]*?charset=([\w.:-]+)/im.exec(raw.text);
  const charset = header?.[1] && !/^(CHARSET|(us-)?ascii)$/i.test(header[1]) ? header[1] : "UTF-8";

  function decode(fatal: boolean): Source {
    return sourceOf(new TextDecoder(charset, { fatal }).decode(bytes));
  }
  try {
    return decode(true);
  } catch (error) {
    if (error instanceof RangeError) {
      throw new PoError(faultAt(raw, header?.index ?? 0, `The charset ${charset} is not known. Use UTF-8.`));
    }
    const lossy = decode(false);
    const message = `This is not ${charset}. Save the file in the charset that its header names.`;
    throw new PoError(faultAt(lossy, Math.max(0, lossy.text.indexOf("\ufffd")), message));
  }
}

/** The value of the quoted strings that fill a line from `start` to `end`. */
export function unquote(source: Source, start: number, end: number): string {
  const fail = (offset: number, message: string): never => {
    throw new PoError(faultAt(source, offset, message));
  };
  let value = "";
  let isOpen = false;
  for (const { 0: token, index } of source.text
    .slice(start, end)
    .matchAll(/\\(?:[0-7]{1,3}|x[\da-f]{1,2}|.?)|[^\\"]+|"/gi)) {
    if (token === '"') isOpen = !isOpen;
    else if (!isOpen) {
      if (/^\s*#/.test(token)) break;
      if (/\S/.test(token)) fail(start + index, 'This text is outside the quotes. Write a quote in a message as \\".');
    } else if (token[0] !== "\\") value += token;
    else if (/^\\[0-7]/.test(token)) value += String.fromCharCode(parseInt(token.slice(1), 8));
    else if (/^\\x./.test(token)) value += String.fromCharCode(parseInt(token.slice(2), 16));
    else value += ESCAPES[token.slice(1)] ?? fail(start + index, `${token} is no escape. Write a backslash as \\\\.`);
  }
  if (isOpen) fail(end, "This string has no closing quote.");
  if (value.includes("\0")) fail(start, "A message cannot hold a NUL.");
  return value;
}
