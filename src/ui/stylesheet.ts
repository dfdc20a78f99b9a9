import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { requireDisplay } from "../runtime/internal.js";
import { loadWithoutMarks } from "./stylesheet-bom.js";
import { STYLESHEET_SAVED } from "./stylesheet-channel.js";

export interface StylesheetOptions {
  /** By default `Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION`. */
  readonly priority?: number;
  /** Gets each mistake in the CSS. By default it is printed as `file:line:column: message`. */
  readonly onProblem?: (problem: StylesheetProblem) => void;
}

export interface StylesheetProblem {
  readonly file: string;
  /** Counts from 1, as does `column`. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export interface Stylesheet {
  readonly provider: Gtk.CssProvider;
  /** Reads the file again. `girder dev` does that on each save. */
  reload(): void;
  /** Takes the styles away. */
  remove(): void;
}

function printProblem({ file, line, column, message }: StylesheetProblem): void {
  console.error(`${file}:${line}:${column}: ${message}`);
}

function fileAt(location: string | URL): Gio.File {
  if (typeof location !== "string" && !(location instanceof URL)) {
    throw new TypeError("loadStylesheet takes a path, or a file: or resource: URL");
  }
  const text = String(location);
  const isResource = text.startsWith("resource:");
  const name = isResource ? text : text.startsWith("file:") ? fileURLToPath(text) : resolve(text);
  const file = isResource ? Gio.File.newForUri(name) : Gio.File.newForPath(name);
  const exists = isResource ? file.queryExists(null) : statSync(name, { throwIfNoEntry: false })?.isFile();
  if (!exists) throw new Error(`Cannot load the stylesheet ${name}: there is no such file.`);
  return file;
}

/**
 * Applies CSS to all of the app's windows. As in a browser, a rule with a mistake is left out and the others apply.
 *
 * @param source A path, or a `file:` or `resource:` URL.
 * @example loadStylesheet(new URL("style.css", import.meta.url));
 * @throws If the file does not exist, or there is no display.
 */
export function loadStylesheet(source: string | URL, options: StylesheetOptions = {}): Stylesheet {
  const { priority = Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION, onProblem = printProblem } = options;
  const sheet = fileAt(source);
  requireDisplay("loadStylesheet");
  const display = Gdk.Display.getDefault()!;
  const provider = new Gtk.CssProvider();
  let originals = new Map<string, Gio.File>();
  provider.on("parsing-error", (section, { message }) => {
    const { lines, lineChars } = section.getStartLocation();
    const place = section.getFile();
    const file = (originals.get(place?.getPath() ?? "") ?? place ?? sheet).getParseName();
    onProblem({ file, line: Number(lines) + 1, column: Number(lineChars) + 1, message });
  });

  const reload = (): void =>
    loadWithoutMarks(sheet, (file, copied) => {
      originals = copied;
      provider.loadFromFile(file);
    });
  reload();
  Gtk.StyleContext.addProviderForDisplay(display, provider, priority);
  subscribe(STYLESHEET_SAVED, reload);
  const remove = (): void => {
    unsubscribe(STYLESHEET_SAVED, reload);
    Gtk.StyleContext.removeProviderForDisplay(display, provider);
  };
  return { provider, reload, remove };
}
