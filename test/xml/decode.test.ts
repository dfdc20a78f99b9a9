import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeXml, DEFAULT_LIMITS, XmlError } from "../../src/xml/index.js";

const decode = (input: Uint8Array | string): string => decodeXml(input, "a.ui").text;
const utf16le = (text: string): Buffer => Buffer.from(text, "utf16le");
const utf32le = (text: string): Buffer => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)!).buffer);

const ENCODERS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": utf16le,
  "UTF-16BE": (text) => utf16le(text).swap16(),
  "UTF-32LE": utf32le,
  "UTF-32BE": (text) => utf32le(text).swap32(),
};

describe.each(Object.entries(ENCODERS))("%s", (_, encode) => {
  test("gives the same text with or without a mark, and with any line ends", () => {
    const line = fc.string({ unit: "grapheme" }).filter((text) => !/[\0\r\n]/.test(text));
    const form = [fc.constantFrom("", "\ufeff"), fc.constantFrom("\n", "\r\n", "\r")] as const;
    const property = fc.property(fc.array(line), ...form, (lines, mark, end) => {
      expect(decode(encode(mark + ["<a>", ...lines].join(end)))).toBe(["<a>", ...lines].join("\n"));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test("trusts the mark over a declaration", () => {
    const text = '<?xml version="1.0" encoding="ISO-8859-1"?><a>é€</a>';
    expect(decode(encode(`\ufeff${text}`))).toBe(text);
  });
});

test.each([
  ["ISO-8859-1", [0xe9], "é"],
  ["latin-1", [0xfc], "ü"],
  ["windows-1252", [0x80, 0x93], "€“"],
  ["cp1251", [0xc4, 0xe0], "Да"],
  ["Windows-1250", [0x9e], "ž"],
  ["ISO-8859-15", [0xa4], "€"],
  ["cp932", [0x93, 0xfa], "日"],
  ["utf-16", [0xc3, 0xa9], "é"],
])("reads a declared %s, also after blank lines", (encoding, bytes, expected) => {
  const head = `\n\n<?xml version='1.0' encoding='${encoding}'?><a>`;
  expect(decode(Buffer.concat([Buffer.from(head), Buffer.from(bytes)]))).toBe(head + expected);
});

test("does not guess an undeclared code page", () => {
  const bytes = Buffer.from("<a>\n  caf\xe9</a>", "latin1");
  expect(() => decode(bytes)).toThrow(/^a\.ui:2:6: This is not valid UTF-8.*declare its encoding/);
});

test("names an unknown encoding", () => {
  expect(() => decode(Buffer.from('<?xml version="1.0" encoding="klingon"?>'))).toThrow(/^a\.ui:1:31: .*"klingon"/);
});

test("refuses a NUL, where GTK would stop reading", () => {
  expect(() => decode("<a>\0</a>")).toThrow(/^a\.ui:1:4: .*NUL/);
});

test("refuses a file over the size limit", () => {
  expect(() => decode(new Uint8Array(DEFAULT_LIMITS.maxBytes + 1))).toThrow(/limit of 32 MiB/);
});

test("any bytes give text or an XmlError", () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    try {
      expect(decode(bytes)).not.toMatch(/[\r\0]/);
    } catch (error) {
      expect(error).toBeInstanceOf(XmlError);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});
