import GObject from "girder-gtk/gi/GObject";
import { loadObjects } from "../builder/load.js";
import type { UntypedUiSource } from "../builder/source.js";
import { UiFile } from "../builder/ui-file.js";
import type { UiCompanion, UiTypes } from "../markup/companion.js";
import type { LoadUiOptions, OptionsArgument } from "./types.js";

type Source = UiCompanion | UntypedUiSource;
type Options<S> =
  S extends UiCompanion<infer Types extends UiTypes> ? OptionsArgument<Types> : [options?: LoadUiOptions];
type Objects<S> = S extends UiCompanion<infer Types> ? Types["objects"] : Record<string, GObject.Object | undefined>;

/**
 * Builds the objects of a `.ui` file, and returns them by id. Each call builds new ones.
 * @throws UiError for any fault of the file. No window of the file is left behind then.
 */
export function loadUi<S extends Source>(source: S, ...options: Options<S>): Objects<S>;
export function loadUi(source: Source, options: LoadUiOptions<object> = {}): object {
  checkOptions(options);
  return loadObjects(UiFile.of(source, "loadUi"), options);
}

function checkOptions(options: LoadUiOptions<object>): void {
  const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
  if (!isObject(options)) throw new TypeError("loadUi: the options must be an object");
  const { handlers = {}, objects = {}, translationDomain = "", ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw new TypeError(`loadUi has no option "${unknown}". It takes handlers, objects and translationDomain`);
  }
  if (!isObject(handlers)) throw new TypeError("loadUi: handlers must be an object of functions, by name");
  if (!isObject(objects)) throw new TypeError("loadUi: objects must be an object of GObjects, by id");
  if (typeof translationDomain !== "string") throw new TypeError("loadUi: translationDomain must be a string");
  for (const [id, object] of Object.entries(objects)) {
    if (!(object instanceof GObject.Object)) throw new TypeError(`loadUi: objects.${id} must be a GObject`);
  }
}
