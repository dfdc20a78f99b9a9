import { sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type GLib from "girder-gtk/gi/GLib";
import { COMPANION_FORMAT, type UiCompanion } from "../markup/companion.js";
import { compileBlueprint } from "../markup/blueprint.js";
import { isBlueprint, readUiFile } from "../markup/read.js";
import { decodeUi, UiSource } from "../markup/source.js";
import { errorInFile } from "../markup/ui-error.js";
import { boundClass } from "./gtk.js";
import { readResource } from "./resources.js";

/** The text of a `.ui` file. */
export interface UiText {
  readonly xml: string;
  /** The name that messages give it. Relative file names resolve from its folder. */
  readonly file?: string;
}

/** A `.ui` file that has no companion: a path, a `file:` or `resource:` URL, bytes, or text. */
export type UntypedUiSource = string | URL | Uint8Array | ArrayBuffer | GLib.Bytes | UiText;

export interface UiInput {
  readonly source: UiSource;
  /** What relative file names resolve against. */
  readonly base: URL;
  readonly companion?: UiCompanion;
}

/** Reads whatever `loadUi` and `template` take. `caller` names them in a `TypeError`. */
export function readSource(input: unknown, caller: string): UiInput {
  if (typeof input === "string") return readString(input, caller);
  if (input instanceof URL) return readUrl(input);
  if (input instanceof ArrayBuffer) return inMemory(new Uint8Array(input), "<bytes>");
  if (input instanceof Uint8Array) return inMemory(input, "<bytes>");
  if (typeof input === "object" && input !== null) {
    if ("xml" in input && typeof input.xml === "string") {
      if ("format" in input) return readCompanion(input as UiCompanion);
      const { file } = input as UiText;
      if (file === undefined) return inMemory(input.xml, "<xml>");
      return { source: decodeUi(input.xml, file), base: pathToFileURL(file) };
    }
    if (input instanceof boundClass("GBytes")) return inMemory(input.getData() ?? "", "<bytes>");
  }
  const got = inspect(input, { depth: 0, maxStringLength: 40, breakLength: Infinity });
  throw new TypeError(`${caller} takes a companion's default export, a path, a URL, bytes or { xml }, got ${got}`);
}

function readString(text: string, caller: string): UiInput {
  if (/^\s*</.test(text)) throw new TypeError(`${caller} takes a string as a path. Pass the XML as { xml }`);
  if (/^(file:|resource:|[a-z][a-z\d+.-]+:\/\/)/i.test(text) && URL.canParse(text)) return readUrl(new URL(text));
  return { source: readUiFile(text), base: pathToFileURL(text) };
}

function readUrl(url: URL): UiInput {
  if (url.protocol === "file:" && url.host === "") return { source: readUiFile(fileURLToPath(url)), base: url };
  if (url.protocol !== "resource:" || url.host !== "") {
    throw errorInFile(url.href, 'Only URLs that start with "file:///" or "resource:///" can be read.');
  }
  const source = decodeUi(readResource(url), url.href);
  return { source: isBlueprint(url.pathname) ? compileBlueprint(source) : source, base: url };
}

function inMemory(content: Uint8Array | string, name: string): UiInput {
  return { source: decodeUi(content, name), base: pathToFileURL(process.cwd() + sep) };
}

function readCompanion(companion: UiCompanion): UiInput {
  const format: unknown = companion.format;
  if (format !== COMPANION_FORMAT) {
    const formats = `The companion has format ${inspect(format)}, and this Girder reads format ${COMPANION_FORMAT}.`;
    throw errorInFile(companion.file ?? "<companion>", `${formats} Run "girder ui" again.`);
  }
  const base = new URL(encodeURIComponent(companion.file), companion.base);
  const file = base.protocol === "file:" ? fileURLToPath(base) : companion.file;
  // The lines are those of the compiler's output, so they must not pass for lines of the Blueprint file.
  return { source: new UiSource(isBlueprint(file) ? `${file} (compiled)` : file, companion.xml), base, companion };
}
