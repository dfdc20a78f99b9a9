import { isUtf8 } from "node:buffer";
import { XmlError } from "./error.js";
import { checkSize, DEFAULT_LIMITS } from "./limits.js";
import { XmlSource } from "./source.js";

/** What the first bytes of a file say about its encoding (XML 1.0, appendix F). Longer marks come first. */
const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Bytes 0x80 to 0x9f of Windows-1252. Some versions of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Names that Windows tools write and the Encoding Standard lacks. */
const ALIASES: Readonly<Record<string, string>> = {
  "latin-1": "latin1",
  "latin-9": "iso-8859-15",
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp65001: "utf-8",
  "utf-8-sig": "utf-8",
};

const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/di;

export interface DecodeOptions {
  readonly maxBytes?: number;
  /** Bytes that the encoding does not have become U+FFFD, and are no error. */
  readonly lenient?: boolean;
}

/** Turns a file as someone saved it into text with no byte-order mark, and with `\n` for each line end. */
export function decodeXml(input: Uint8Array | string, file: string, options: DecodeOptions = {}): XmlSource {
  const { maxBytes = DEFAULT_LIMITS.maxBytes, lenient = false } = options;
  checkSize(typeof input === "string" ? Buffer.byteLength(input) : input.length, maxBytes, file);
  const source = sourceOf(file, typeof input === "string" ? input : decodeBytes(input, file, lenient));
  const nul = source.text.indexOf("\0");
  if (nul >= 0)
    throw new XmlError(source, nul, "The file has a NUL character, so it is damaged or is not a text file.");
  return source;
}

/**
 * A plain UTF-8 file, with a character for each byte. One wide character would double the size of the whole text, and of
 * all that is cut from it. Undefined for any other file. Its columns and messages are right for ASCII only.
 */
export function undecodedXml(bytes: Uint8Array, file: string): XmlSource | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const declared = DECLARATION.exec(buffer.toString("latin1", 0, 4096))?.[1] ?? "utf-8";
  const isPlain = buffer[0] === "<".charCodeAt(0) && declared.toLowerCase() === "utf-8" && !buffer.includes(0);
  return isPlain ? sourceOf(file, buffer.toString("latin1")) : undefined;
}

/** The characters of a part of {@link undecodedXml}. */
export function decodePart(part: string): string {
  return /[^\0-\x7f]/.test(part) ? Buffer.from(part, "latin1").toString() : part;
}

function sourceOf(file: string, text: string): XmlSource {
  const unmarked = text.replace(/^\ufeff+/, "");
  return new XmlSource(file, unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked);
}

function decodeBytes(bytes: Uint8Array, file: string, lenient: boolean): string {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0] ?? wideEncoding(bytes);
  if (marked?.startsWith("utf-32")) return decodeUtf32(bytes, marked === "utf-32le", file);
  if (marked && lenient) return new TextDecoder(marked).decode(bytes);
  if (marked) return decodeAs(marked, bytes, file, `The file starts as ${marked.toUpperCase()}, but this is not.`);

  const head = sourceOf(file, Buffer.from(bytes.subarray(0, 4096)).toString("latin1"));
  const declaration = DECLARATION.exec(head.text);
  const declared = declaration?.[1] ?? "";
  const encoding = encodingNamed(declared);
  const offset = declaration?.indices?.[1]?.[0] ?? 0;
  if (!encoding) throw new XmlError(head, offset, `The encoding "${declared}" is unknown. Save the file as UTF-8.`);
  // An editor saves as UTF-8 and leaves the declaration, which GTK ignores. Real text in these code pages is not UTF-8.
  if (/^(windows-125|iso-8859-)/.test(encoding) && isUtf8(bytes)) return new TextDecoder().decode(bytes);
  if (lenient) return new TextDecoder(encoding).decode(bytes);
  const advice = `Save the file as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.`;
  return decodeAs(encoding, bytes, file, `This is not valid ${declared || "UTF-8"}. ${advice}`);
}

/** Without a byte-order mark, the zeros around the first character (which is ASCII) tell. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a && b === 0) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0 && b) return "utf-16be";
  return a === 0 && b === 0 && c === 0 && d ? "utf-32be" : undefined;
}

function encodingNamed(declared: string): string | undefined {
  const name = declared.trim().toLowerCase().replace(/^cp-/, "cp");
  // The declaration was read byte by byte, so a file that claims a wide encoding has since been saved as UTF-8.
  if (/^(|(us-)?ascii|utf-?(16|32).*|ucs-?[24].*|unicode)$/.test(name)) return "utf-8";
  try {
    return new TextDecoder(Object.hasOwn(ALIASES, name) ? ALIASES[name] : name).encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array, file: string, complaint: string): string {
  if (encoding === "windows-1252") {
    const latin1 = Buffer.from(bytes).toString("latin1");
    return latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const damaged = sourceOf(file, new TextDecoder(encoding).decode(bytes));
    throw new XmlError(damaged, Math.max(0, damaged.text.indexOf("\ufffd")), complaint, { cause });
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean, file: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let i = 0; i < bytes.length; i += 4) {
    const code = i + 4 <= bytes.length ? view.getUint32(i, littleEndian) : Infinity;
    if (code > 0x10ffff) {
      const decoded = sourceOf(file, text);
      throw new XmlError(decoded, decoded.text.length, "The file starts as UTF-32, but this is not.");
    }
    text += String.fromCodePoint(code);
  }
  return text;
}
