import { basename, dirname, resolve } from "node:path";
import type * as Morph from "ts-morph";
import type { Bindings, ObjectEntry } from "../types/entry.js";
import { holderOf, originOf } from "./exports.js";
import { Modules, morph } from "./modules.js";
import { Spec } from "./spec.js";
import { readTemplate, type AppTemplate } from "./templates.js";

const FILE_NAME = /["'`]([^"'`]+\.(?:ui|blp))["'`]/;

/** A GObject class in the app's source. */
export interface AppClass {
  readonly path: string;
  readonly name: string;
  /** The file that holds its template: the class's own, if the XML is written there. */
  readonly templatePath: string | undefined;
  entry(): ObjectEntry;
}

/** Finds the app's template with a file name, as near as may be to a source file. */
type TemplateSearch = (file: string, from: string) => AppTemplate | undefined;

/** Finds the GObject classes that source files define. */
export class ClassFinder {
  readonly modules = new Modules();
  readonly #bindings: Bindings;
  readonly #findTemplate: TemplateSearch;
  readonly #classes = new Map<Morph.Node, AppClass | undefined>();
  readonly #files = new Map<string, AppClass[]>();

  constructor(bindings: Bindings, findTemplate: TemplateSearch) {
    this.#bindings = bindings;
    this.#findTemplate = findTemplate;
  }

  /** Classes come before the bare `subclass(...)` calls that they may extend, which have the same GType name. */
  classesIn(path: string): AppClass[] {
    if (!this.#files.has(path)) {
      const { SyntaxKind } = morph();
      const file = this.modules.parse(path);
      const nodes = [
        ...file.getDescendantsOfKind(SyntaxKind.ClassDeclaration),
        ...file.getDescendantsOfKind(SyntaxKind.ClassExpression),
        ...file.getVariableDeclarations().flatMap((declaration) => {
          const meaning = this.modules.meaning(declaration.getInitializer());
          return meaning?.kind === "node" ? meaning.node : [];
        }),
      ];
      this.#files.set(
        path,
        [...new Set(nodes)].flatMap((node) => this.#classAt(node) ?? []),
      );
    }
    return this.#files.get(path)!;
  }

  #classAt(node: Morph.Node): AppClass | undefined {
    if (!this.#classes.has(node)) {
      // A class that extends itself finds nothing here.
      this.#classes.set(node, undefined);
      this.#classes.set(node, this.#read(node));
    }
    return this.#classes.get(node);
  }

  #read(node: Morph.Node): AppClass | undefined {
    const { Node } = morph();
    const isClass = Node.isClassDeclaration(node) || Node.isClassExpression(node);
    const heritage = isClass ? node.getExtends()?.getExpression() : node;
    const [base, argument] = this.#subclassArguments(heritage) ?? [];
    // Any class that extends a GObject class is one too, under its own name.
    const parent = base || isClass ? this.#typeNameOf(base ?? heritage) : undefined;
    if (!base && parent === undefined) return undefined;

    const spec = new Spec(argument, this.modules, (type) => this.#typeNameOf(type));
    const template = this.#templateOf(spec.template);
    const holder = holderOf(node);
    const ownName = isClass ? (node.getName() ?? (Node.isVariableDeclaration(holder) && holder.getName())) : undefined;
    const name = spec.name ?? template?.name ?? ownName;
    if (!name) return undefined;

    // Members are read later, as a property may have the type of this very class.
    const entry = (): ObjectEntry => {
      const members = { properties: spec.properties(), signals: spec.signals(), interfaces: spec.interfaces() };
      const open = spec.incomplete || parent === undefined;
      return { kind: "class", name, parent, origin: originOf(node), open, ...members };
    };
    return { path: node.getSourceFile().getFilePath(), name, templatePath: template?.path, entry };
  }

  #subclassArguments(node: Morph.Node | undefined): Morph.Node[] | undefined {
    const call = this.modules.meaning(node);
    return call?.kind === "node" && this.modules.isCallOf("subclass", call.node) ? call.node.getArguments() : undefined;
  }

  /** The GType name of the class, interface or enum that an expression stands for. */
  #typeNameOf(node: Morph.Node | undefined): string | undefined {
    const meaning = this.modules.meaning(node);
    if (meaning?.kind === "node") return this.#classAt(meaning.node)?.name;
    const namespace = /^girder-gtk\/gi\/(\w+)$/.exec(meaning?.module ?? "")?.[1];
    return namespace && meaning?.member ? this.#bindings.typeNameOf(namespace, meaning.member) : undefined;
  }

  /** A template is a companion's default export, an expression with the file's name in it, or `{ xml }`. */
  #templateOf(node: Morph.Node | undefined): { name: string; path: string } | undefined {
    const meaning = this.modules.meaning(node);
    if (!node || !meaning) return undefined;
    const from = (meaning.kind === "node" ? meaning.node : node).getSourceFile().getFilePath();
    const text = meaning.kind === "node" ? meaning.node.getText() : "";
    const inline = /<template\s[^>]*?class=\\?["'](\w+)/.exec(text)?.[1];
    if (inline) return { name: inline, path: from };
    const file = meaning.kind === "import" ? meaning.module.replace(/\.[jt]s$/, "") : FILE_NAME.exec(text)?.[1];
    // The file's name is all that is left to go by in a path alias, a resource URL or a path that is put together.
    return file ? (readTemplate(resolve(dirname(from), file)) ?? this.#findTemplate(basename(file), from)) : undefined;
  }
}
