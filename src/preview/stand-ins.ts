import Gtk from "girder-gtk/gi/Gtk";
import { loadObjects } from "../builder/load.js";
import { isA, resolveType } from "../builder/types/libraries.js";
import { liveTypes, withTemplateClass } from "../builder/types/live-types.js";
import { UiFile } from "../builder/ui-file.js";
import { checkUi, type TypeSource } from "../markup/check/index.js";
import { formatFault } from "../markup/fault.js";
import { parseUi } from "../markup/parse.js";
import { addition, applyEdits, type Edit } from "../markup/rewrite/edits.js";
import { UiSource } from "../markup/source.js";
import { attribute, attributeNode, childrenNamed, walk, type UiDocument, type UiElement } from "../markup/tree.js";
import { throwErrors, UiError } from "../markup/ui-error.js";
import { register, subclass } from "../object/index.js";
import { loadedLibraries } from "../runtime/host/libraries.js";
import { classNamed } from "../runtime/internal.js";
import { escapeXml } from "../xml/entities.js";
import { detach } from "./detach.js";
import { templatesAround } from "./neighbours.js";

/** Builds the widgets of a file with no app around it. The app's templates stand in for its classes. */
export class StandIns {
  /** The actions that the files name with no target. */
  readonly actions = new Set<string>();
  readonly #path: string;
  readonly #started = new Set<string>();
  #neighbours: Map<string, string> | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  /** The template's instance, or else all the file's objects. */
  async build(): Promise<unknown[]> {
    const file = await this.#read(this.#path);
    const [template] = childrenNamed(file.document.root, "template");
    const StandIn = template && define(file, template);
    if (StandIn) return [new StandIn()];

    const detached = detach(template ? edited(file, asObject(file, template)) : file.document, liveTypes);
    const source = new UiSource(detached.file, applyEdits(detached.text, idsForAll(parseUi(detached).root)));
    return Object.values(loadObjects(new UiFile({ source, base: file.base }), { handlers: idleFunctions(file) }));
  }

  /** Reads a file, defines the classes that it needs, and judges it as `girder ui` does. */
  async #read(path: string): Promise<UiFile> {
    const file = UiFile.of(path, "preview");
    const { template, types } = file.summary;
    if (template && !resolveType(template.class)) this.#started.add(template.class);
    for (const name of types) if (!resolveType(name)) await this.#defineNeighbour(name);
    await importBindings();
    noteActions(file.document.root, this.actions);

    // What the app's classes have beside their templates cannot be known here, nor its schemas and resources.
    const type: TypeSource["type"] = (name) => {
      const info = liveTypes.type(name);
      return info?.kind === "class" && this.#started.has(name) ? { ...info, open: true } : info;
    };
    const { faults } = checkUi(file.document, { ...liveTypes, type, machine: undefined });
    throwErrors(faults);
    for (const fault of faults) console.error(formatFault(fault));
    return file;
  }

  async #defineNeighbour(name: string): Promise<void> {
    const path = (this.#neighbours ??= templatesAround(this.#path)).get(name);
    if (path === undefined || this.#started.has(name)) return;
    try {
      const file = await this.#read(path);
      define(file, childrenNamed(file.document.root, "template")[0]!);
    } catch (error) {
      if (!(error instanceof UiError)) throw error;
      console.error(`${error.message}\n${name} shows as its name.`);
    }
  }
}

/** Only a class of the bindings can be extended. Those of a library may not have been generated. */
async function importBindings(): Promise<void> {
  const specifiers = loadedLibraries().map((name) => `girder-gtk/gi/${name}`);
  for (const specifier of specifiers) await import(specifier).catch(() => undefined);
}

/** Only an object with an id is handed out. */
function idsForAll(root: UiElement): Edit[] {
  const edits: Edit[] = [];
  walk(root, (element) => {
    if (element.name !== "object" || attribute(element, "id") !== undefined) return;
    edits.push(addition(element, "id", `girder preview ${edits.length}`));
  });
  return edits;
}

function edited({ source }: UiFile, edits: readonly Edit[]): UiDocument {
  return parseUi(new UiSource(source.file, applyEdits(source.text, edits)));
}

/** The parent as the file has it. One of the app's that has no template is taken for a box. */
function parentOf(template: UiElement): string {
  const parent = attribute(template, "parent");
  return parent !== undefined && resolveType(parent) ? parent : "GtkBox";
}

/** For a template that cannot be a class here: a list item's, or one whose parent has no bindings or is no widget. */
function asObject({ source }: UiFile, template: UiElement): Edit[] {
  const { start, contentStart, contentEnd, end } = template;
  const name = attribute(template, "class") ?? "";
  const parent = resolveType(name) ? "GtkFrame" : parentOf(template);
  const type = resolveType(parent)!.facts.abstract ? "GtkBox" : parent;
  const open = `<object class="${type}" id="${escapeXml(name)}">`;
  if (source.text[contentStart - 2] === "/") return [{ start, end, text: `${open}</object>` }];
  return [
    { start, end: contentStart, text: open },
    { start: contentEnd, end, text: "</object>" },
  ];
}

function define(file: UiFile, template: UiElement): (new () => Gtk.Widget) | undefined {
  const [name, parent] = [attribute(template, "class")!, parentOf(template)];
  const Parent = classNamed(parent) as typeof Gtk.Box | undefined;
  if (resolveType(name) || !isA(parent, "GtkWidget") || !Parent || resolveType(parent)!.facts.final) return undefined;
  const node = attributeNode(template, "parent");
  const edit = node
    ? { start: node.valueStart, end: node.valueStart + node.value.length, text: parent }
    : addition(template, "parent", parent);
  const { text } = detach(edited(file, [edit]), withTemplateClass(name, parent, { open: false }));

  const source = { xml: text, file: file.source.file };
  class StandIn extends subclass(Parent, { template: source }) {
    constructor() {
      super();
      // Such a class sets its layout in code.
      if (parent === "GtkWidget") this.layoutManager ??= new Gtk.BinLayout();
    }
  }
  Object.assign(StandIn.prototype, idleFunctions(file));
  register(StandIn);
  return StandIn;
}

/** For list item templates, whose text is left as it is. */
function idleFunctions({ summary }: UiFile): Record<string, () => void> {
  return Object.fromEntries([...summary.handlers, ...summary.closures].map((name) => [name, () => {}]));
}

function noteActions(root: UiElement, actions: Set<string>): void {
  const nameOf = (element: UiElement): string => attribute(element, "name") ?? "";
  walk(root, ({ children }) => {
    const action = children.find((child) => /^action([-_]name)?$/.test(nameOf(child)));
    if (action && !children.some((child) => /^(action[-_])?target$/.test(nameOf(child)))) actions.add(action.text);
  });
}
