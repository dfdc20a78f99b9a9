import { basename } from "node:path";
import type { Bindings, Catalogue, ObjectEntry } from "../types/entry.js";
import { ClassFinder, type AppClass } from "./classes.js";
import { listAppFiles, nearest, type AppFiles } from "./files.js";
import { readTemplate, type AppTemplate } from "./templates.js";

/** What one app defines: classes in its source, and templates in its `.ui` files. Nothing is read until it is needed. */
export class App {
  readonly #root: string;
  readonly #given: readonly string[];
  readonly #finder: ClassFinder;
  #files: AppFiles | undefined;
  #templates: AppTemplate[] | undefined;

  /** `given` has the files of the command line, which count wherever they lie. */
  constructor(root: string, given: readonly string[], bindings: Bindings) {
    this.#root = root;
    this.#given = given;
    this.#finder = new ClassFinder(bindings, (file, from) => {
      const named = this.#allTemplates().filter(({ path }) => basename(path) === file);
      return nearest(named, from);
    });
  }

  template(name: string, from: string): AppTemplate | undefined {
    const named = this.#allTemplates().filter((template) => template.name === name);
    return nearest(named, from);
  }

  /** The app as a file sees it: where two classes have one name, the nearer counts. `own` is the file's template. */
  seenFrom(path: string, own: AppTemplate | undefined): Catalogue {
    const entries = new Map<string, ObjectEntry | undefined>();
    return {
      entry: (name) => {
        if (!entries.has(name)) {
          entries.set(name, this.#entry(name, name === own?.name ? own : this.template(name, path), path));
        }
        return entries.get(name);
      },
      names: () => [...this.#allTemplates(), ...this.#classesMentioning(["subclass"])].map(({ name }) => name),
    };
  }

  #entry(name: string, template: AppTemplate | undefined, from: string): ObjectEntry | undefined {
    const words = template ? [name, basename(template.path)] : [name];
    // A class with another template file only shares the name.
    const classes = this.#classesMentioning(words).filter(({ name: other, templatePath }) => {
      return other === name && (!template || (templatePath ?? template.path) === template.path);
    });
    const certain = classes.filter(({ templatePath }) => template && templatePath === template.path);
    const found = nearest(certain.length > 0 ? certain : classes, template?.path ?? from);
    if (found) return { ...found.entry(), templateIds: template?.ids };
    const members = { interfaces: [], properties: new Map(), signals: new Map(), templateIds: template?.ids };
    return template && { kind: "class", name, parent: template.parent ?? "GtkWidget", open: true, ...members };
  }

  /** Most files mention neither, and need not be parsed. */
  #classesMentioning(words: readonly string[]): AppClass[] {
    return this.#listed().sources.flatMap((path) => {
      const text = this.#finder.modules.text(path) ?? "";
      const likely = words.some((word) => text.includes(word)) && /\b(extends|subclass)\b/.test(text);
      return likely ? this.#finder.classesIn(path) : [];
    });
  }

  #allTemplates(): AppTemplate[] {
    const paths = (): string[] => [...new Set([...this.#listed().interfaces, ...this.#given])];
    return (this.#templates ??= paths().flatMap((path) => readTemplate(path) ?? []));
  }

  #listed(): AppFiles {
    return (this.#files ??= listAppFiles(this.#root, this.#given));
  }
}
