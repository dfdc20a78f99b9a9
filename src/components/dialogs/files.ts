// File choosers. They are the desktop's own where it has a portal, and else GTK's.
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { requireArray, requireType } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import { ask, requireKeys, windowOf, type DialogParent } from "./asking.js";

/** A kind of file: by patterns such as `"*.json"`, by extensions such as `"json"`, or by types such as `"image/*"`. */
export interface FileFilter {
  readonly name: string;
  readonly patterns?: readonly string[] | undefined;
  readonly extensions?: readonly string[] | undefined;
  readonly mimeTypes?: readonly string[] | undefined;
}

export interface FileOptions {
  readonly title?: string | undefined;
  /** The kinds of file to offer, the first at first. Text is one pattern or type. */
  readonly filters?: readonly (FileFilter | Gtk.FileFilter | string)[] | undefined;
  /** The name that `saveFile` suggests. */
  readonly name?: string | undefined;
  /** The folder to start in. */
  readonly folder?: string | Gio.File | undefined;
}

/** Asks for a file that exists. Resolves with `null` if dismissed. */
export async function openFile(parent: DialogParent, options: FileOptions = {}): Promise<Gio.File | null> {
  return (await chooseFiles("openFile", parent, options, Gtk.FileChooserAction.OPEN))?.[0] ?? null;
}

/** Asks for one or more files that exist. Resolves with `null` if dismissed. */
export async function openFiles(parent: DialogParent, options: FileOptions = {}): Promise<Gio.File[] | null> {
  return chooseFiles("openFiles", parent, options, Gtk.FileChooserAction.OPEN, true);
}

/** Asks where to save. It writes nothing. Resolves with `null` if dismissed. */
export async function saveFile(parent: DialogParent, options: FileOptions = {}): Promise<Gio.File | null> {
  return (await chooseFiles("saveFile", parent, options, Gtk.FileChooserAction.SAVE))?.[0] ?? null;
}

/** Asks for a folder. Resolves with `null` if dismissed. */
export async function selectFolder(parent: DialogParent, options: FileOptions = {}): Promise<Gio.File | null> {
  return (await chooseFiles("selectFolder", parent, options, Gtk.FileChooserAction.SELECT_FOLDER))?.[0] ?? null;
}

function chooseFiles(
  place: string,
  parent: DialogParent,
  options: FileOptions,
  action: Gtk.FileChooserAction,
  selectMultiple = false,
): Promise<Gio.File[] | null> {
  const window = windowOf(place, parent);
  requireKeys(place, options, ["title", "filters", "name", "folder"]);
  const { title, filters = [], name, folder } = options;
  if (title !== undefined) requireType(`${place}: title`, title, "string");
  if (name !== undefined) requireType(`${place}: name`, name, "string");
  if (folder !== undefined && !(folder instanceof Gio.File)) requireType(`${place}: folder`, folder, "string");
  requireArray(`${place}: filters`, filters);
  const kinds = filters.map((filter) => filterOf(`${place}: a filter`, filter));

  return ask<Gio.File[] | null>(window, null, (answer) => {
    const chooser = new Gtk.FileChooserNative({ title, action, selectMultiple, transientFor: window, modal: true });
    for (const kind of kinds) chooser.addFilter(kind);
    if (folder !== undefined)
      chooser.setCurrentFolder(typeof folder === "string" ? Gio.File.newForPath(folder) : folder);
    if (name !== undefined && action === Gtk.FileChooserAction.SAVE) chooser.setCurrentName(name);
    const stop = subscribe(chooser, "response", (response: Gtk.ResponseType) => {
      const files = response === Gtk.ResponseType.ACCEPT ? [...(chooser.getFiles() as Iterable<Gio.File>)] : [];
      answer(files.length > 0 ? files : null);
    });
    chooser.show();
    return combine(stop, () => chooser.destroy());
  });
}

function filterOf(place: string, given: FileFilter | Gtk.FileFilter | string): Gtk.FileFilter {
  if (given instanceof Gtk.FileFilter) return given;
  if (typeof given === "string") {
    return filterOf(place, { name: given, [given.includes("/") ? "mimeTypes" : "patterns"]: [given] });
  }
  requireKeys(place, given, ["name", "patterns", "extensions", "mimeTypes"]);
  const { name, patterns = [], extensions = [], mimeTypes = [] } = given;
  requireType(`${place}: name`, name, "string");
  for (const [key, list] of Object.entries({ patterns, extensions, mimeTypes })) requireArray(`${place}: ${key}`, list);
  if (patterns.length + extensions.length + mimeTypes.length === 0) {
    throw new TypeError(
      `${place}: ${describeValue(name)} lets no file through. Give it patterns, extensions or mimeTypes`,
    );
  }
  const filter = new Gtk.FileFilter({ name });
  for (const pattern of patterns) filter.addPattern(pattern);
  for (const extension of extensions) filter.addSuffix(String(extension).replace(/^\./, ""));
  for (const type of mimeTypes) filter.addMimeType(type);
  return filter;
}
