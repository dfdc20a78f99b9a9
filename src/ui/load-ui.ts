import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import type { UiCompanion, UiTypes } from "../markup/companion.js";
import { attributeNode, childrenNamed, walk } from "../markup/tree.js";
import { errorAt } from "../markup/ui-error.js";
import { c } from "../builder/c-functions.js";
import { connectSignal, keepAlive } from "../builder/functions/connect.js";
import { watchBuild } from "../builder/faults/watch.js";
import { recordOf } from "../builder/record.js";
import { scopeFor } from "../builder/functions/file-scope.js";
import type { UntypedUiSource } from "../builder/source.js";
import { UiFile } from "../builder/ui-file.js";
import { destroyWindowsAfter, windowCount } from "../builder/windows.js";
import type { Wiring } from "../builder/functions/wiring.js";
import { prepareTemplatesOf } from "../object/template/registry.js";
import { gtypeOf, requireDisplay } from "../runtime/internal.js";
import { withItemDomain } from "../markup/rewrite/item-domain.js";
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
  const { handlers = {}, objects = {}, translationDomain } = options;
  const file = UiFile.of(source, "loadUi");
  refuseTemplate(file);
  refuseTakenIds(file, objects);
  requireDisplay("loadUi");

  const externals = new Map(Object.entries(objects).map(([id, object]) => [id, GObject.typeName(gtypeOf(object))!]));
  const { xml, wiring } = file.plan({ externals });
  file.requireFunctions(handlers, (name) => [`No handler is named ${name}.`, "Pass it in the handlers option."]);
  prepareTemplatesOf(file.summary.types);

  const domain = file.summary.domain ?? translationDomain;
  const builder = new Gtk.Builder();
  // GTK reads freed memory if both the builder and the file have a domain.
  if (file.summary.domain === undefined && domain !== undefined) builder.setTranslationDomain(domain);
  if (wiring.needsScope) builder.setScope(scopeFor({ host: new WeakRef(handlers) }));
  for (const [id, object] of Object.entries(objects)) builder.exposeObject(id, object);
  const windows = windowCount();
  try {
    const objectOf = (id: string): GObject.Object => builder.getObject(id) ?? file.failOnId(id, { externals });
    const outcome = watchBuild(() => {
      c.addFromString(builder, withItemDomain(xml, domain), -1);
      wire(wiring, objectOf, handlers);
    });
    file.judge(outcome, { externals });
  } catch (error) {
    destroyWindowsAfter(windows);
    throw error;
  }
  return recordOf(builder, file.summary.ids, wiring.roots);
}

function wire(wiring: Wiring, objectOf: (id: string) => GObject.Object, handlers: object): void {
  const [weak, strong] = [new WeakRef(handlers), strongReference(handlers)];
  for (const id of wiring.keepers) keepAlive(objectOf(id), handlers);
  for (const connection of wiring.connections) {
    connectSignal(connection, objectOf, connection.keptByWidget ? weak : strong);
  }
}

function strongReference(value: object): { deref(): object } {
  return { deref: () => value };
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

function refuseTemplate(file: UiFile): void {
  if (!file.summary.template) return;
  const [element] = childrenNamed(file.document.root, "template");
  const message = `This is the template of ${file.summary.template.class}, and loadUi builds plain objects only.`;
  throw errorAt(file.source, element!.start, `${message} Give it to subclass() as the template option.`);
}

/** GTK would let the file's object take the id in silence. */
function refuseTakenIds(file: UiFile, objects: object): void {
  const id = Object.keys(objects).find((key) => file.summary.ids.includes(key));
  if (id === undefined) return;
  walk(file.document.root, (element) => {
    const node = attributeNode(element, "id");
    if (node?.value !== id) return;
    throw errorAt(
      file.source,
      node.valueStart,
      `Duplicate id "${id}": the objects option has it too. Rename one of them.`,
    );
  });
}
