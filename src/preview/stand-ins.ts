import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import Gtk from "girder-gtk/gi/Gtk";
import { checkUi } from "../markup/check/index.js";
import { formatFault } from "../markup/fault.js";
import { parseUi } from "../markup/parse.js";
import { UiSource } from "../markup/source.js";
import { attribute, attributeNode, childrenNamed } from "../markup/tree.js";
import { errorAt, throwErrors, UiError } from "../markup/ui-error.js";
import { addition, applyEdits } from "../markup/rewrite/edits.js";
import { isA, resolveType } from "../builder/types/libraries.js";
import { liveTypes, withTemplateClass } from "../builder/types/live-types.js";
import { outlineOf } from "../markup/rewrite/outline.js";
import { readSource } from "../builder/source.js";
import { UiFile } from "../builder/ui-file.js";
import { planWiring } from "../builder/functions/wiring.js";
import { register, subclass } from "../object/index.js";
import { classNamed } from "../runtime/internal.js";
import { loadUi } from "../ui/load-ui.js";
import { detach } from "./detach.js";

/** Builds the widgets of a file with no app around it. The templates in its folder stand in for the app's classes. */
export class StandIns {
  readonly #path: string;
  readonly #started = new Set<string>();
  #neighbours: Map<string, string> | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  /** The template's instance, or else the file's outermost objects. */
  build(): unknown[] {
    const { file, base } = this.#read(this.#path);
    if (file.summary.template) return [new (this.#define(file, base))()];

    const { text } = detach(file.document, liveTypes);
    const outermost = outlineOf(text).filter(({ name, owner }) => name === "object" && !owner);
    const { roots: ids, edits } = planWiring(outermost, file.summary.ids, true);
    const source = new UiSource(file.source.file, applyEdits(text, edits));
    const objects = loadUi(new UiFile({ source, base }) as unknown as string, { handlers: idleFunctions(file) });
    return ids.map((id) => objects[id]);
  }

  /** Reads a file, defines the classes that it needs, and judges it as `girder ui` does. */
  #read(path: string): { file: UiFile; base: URL } {
    const input = readSource(path, "preview");
    const file = new UiFile(input);
    if (file.summary.template) this.#started.add(file.summary.template.class);
    for (const name of file.summary.types) if (!resolveType(name)) this.#defineNeighbour(name);

    // What the app's classes have beside their templates cannot be known here.
    const type = (name: string) => {
      const info = liveTypes.type(name);
      return info?.kind === "class" && this.#started.has(name) ? { ...info, open: true } : info;
    };
    const { faults } = checkUi(file.document, { ...liveTypes, type });
    throwErrors(faults);
    for (const fault of faults) console.error(formatFault(fault));
    return { file, base: input.base };
  }

  #defineNeighbour(name: string): void {
    const path = (this.#neighbours ??= templatesIn(dirname(this.#path))).get(name);
    if (path === undefined || this.#started.has(name)) return;
    const { file, base } = this.#read(path);
    this.#define(file, base);
  }

  #define(file: UiFile, base: URL): new () => Gtk.Widget {
    const element = childrenNamed(file.document.root, "template")[0]!;
    const [name, node] = [attribute(element, "class")!, attributeNode(element, "parent")];
    const parent = node && resolveType(node.value) ? node.value : "GtkBox";
    if (resolveType(name) || !isA(parent, "GtkWidget")) {
      throw errorAt(file.source, element.start, `${name} is not a new widget class, so there is nothing to show.`);
    }
    const edit = node
      ? { start: node.valueStart, end: node.valueStart + node.value.length, text: parent }
      : addition(element, "parent", parent);
    const document = parseUi(new UiSource(file.source.file, applyEdits(file.source.text, [edit])));
    const source = detach(document, withTemplateClass(name, parent, { open: false }));

    const Parent = classNamed(parent) as typeof Gtk.Box;
    class StandIn extends subclass(Parent, { template: new UiFile({ source, base }) as unknown as string }) {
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
}

/** For list item templates, whose text is left as it is. */
function idleFunctions({ summary }: UiFile): Record<string, () => void> {
  return Object.fromEntries([...summary.handlers, ...summary.closures].map((name) => [name, () => {}]));
}

/** The path of each template in a folder, by its class. */
function templatesIn(folder: string): Map<string, string> {
  const paths = new Map<string, string>();
  for (const name of readdirSync(folder).filter((entry) => entry.endsWith(".ui"))) {
    try {
      const { template } = UiFile.of(join(folder, name), "preview").summary;
      if (template) paths.set(template.class, join(folder, name));
    } catch (error) {
      // A broken file that nobody asked for must not stop the preview.
      if (!(error instanceof UiError)) throw error;
    }
  }
  return paths;
}
