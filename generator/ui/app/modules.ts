import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type * as Morph from "ts-morph";

let loaded: typeof Morph | undefined;

/** ts-morph takes longer to load than a hundred files take to check, so it waits until a class has to be found. */
export function morph(): typeof Morph {
  return (loaded ??= createRequire(import.meta.url)("ts-morph") as typeof Morph);
}

/** What an expression stands for, as far as the syntax tells. */
export type Meaning =
  | { readonly kind: "node"; readonly node: Morph.Node }
  /** An export of a module that is not the app's source: a package or a companion. `member` is `Gtk.Box`'s "Box". */
  | { readonly kind: "import"; readonly module: string; readonly name: string; readonly member?: string };

/** The most aliases and re-exports that are followed, which also ends a ring of them. */
const MAX_HOPS = 20;

/**
 * The app's source files, parsed on demand. Names are followed by syntax alone: the type checker would have to read all
 * the bindings, and could not answer before the companions exist.
 */
export class Modules {
  readonly #texts = new Map<string, string | undefined>();
  #project: Morph.Project | undefined;

  text(path: string): string | undefined {
    if (!this.#texts.has(path)) {
      let text: string | undefined;
      try {
        if (statSync(path).isFile()) text = readFileSync(path, "utf8");
      } catch {
        // Such a file defines nothing.
      }
      this.#texts.set(path, text);
    }
    return this.#texts.get(path);
  }

  parse(path: string): Morph.SourceFile {
    this.#project ??= new (morph().Project)({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
    return this.#project.getSourceFile(path) ?? this.#project.createSourceFile(path, this.text(path) ?? "");
  }

  /** Follows constants, imports and type assertions to a class, a literal, a call or another package's export. */
  meaning(node: Morph.Node | undefined, hops = 0): Meaning | undefined {
    const { Node } = morph();
    if (!node || hops > MAX_HOPS) return undefined;
    if (Node.isParenthesizedExpression(node) || Node.isAsExpression(node) || Node.isSatisfiesExpression(node)) {
      return this.meaning(node.getExpression(), hops + 1);
    }
    if (Node.isIdentifier(node)) return this.#lookUp(node.getSourceFile(), node.getText(), hops + 1);
    if (this.isCallOf("register", node, hops + 1)) return this.meaning(node.getArguments()[0], hops + 1);
    if (!Node.isPropertyAccessExpression(node)) return { kind: "node", node };

    const owner = this.meaning(node.getExpression(), hops + 1);
    const member = node.getName();
    if (owner?.kind === "node") {
      return Node.isSourceFile(owner.node) ? this.#exported(owner.node, member, hops + 1) : undefined;
    }
    return owner && (owner.name === "*" ? { ...owner, name: member } : { ...owner, member });
  }

  /** Whether a node calls a function of "girder-gtk/object". */
  isCallOf(name: string, node: Morph.Node, hops = 0): node is Morph.CallExpression {
    const callee = morph().Node.isCallExpression(node) ? this.meaning(node.getExpression(), hops) : undefined;
    return callee?.kind === "import" && callee.module === "girder-gtk/object" && callee.name === name;
  }

  #lookUp(file: Morph.SourceFile, name: string, hops: number): Meaning | undefined {
    const declared = file.getClass(name) ?? file.getVariableDeclaration(name)?.getInitializer();
    if (declared) return this.meaning(declared, hops);
    for (const statement of file.getImportDeclarations()) {
      const named = statement
        .getNamedImports()
        .find((one) => (one.getAliasNode()?.getText() ?? one.getName()) === name);
      const isDefault = statement.getDefaultImport()?.getText() === name;
      const isNamespace = statement.getNamespaceImport()?.getText() === name;
      const imported = named?.getName() ?? (isDefault ? "default" : isNamespace ? "*" : undefined);
      if (imported) return this.#imported(file, statement.getModuleSpecifierValue(), imported, hops);
    }
    return undefined;
  }

  #imported(from: Morph.SourceFile, specifier: string, name: string, hops: number): Meaning | undefined {
    if (!specifier.startsWith(".")) return { kind: "import", module: specifier, name };
    const module = resolve(dirname(from.getFilePath()), specifier);
    if (/\.(ui|blp)(\.[jt]s)?$/i.test(module)) return { kind: "import", module, name };
    const spellings = [module.replace(/js$/, "ts"), module.replace(/js$/, "tsx"), `${module}.ts`, `${module}/index.ts`];
    const path = [...spellings, module].find((candidate) => this.text(candidate) !== undefined);
    if (path === undefined) return undefined;
    return name === "*" ? { kind: "node", node: this.parse(path) } : this.#exported(this.parse(path), name, hops + 1);
  }

  #exported(file: Morph.SourceFile, name: string, hops: number): Meaning | undefined {
    if (hops > MAX_HOPS) return undefined;
    const statements = file.getExportDeclarations();
    for (const statement of statements) {
      const named = statement
        .getNamedExports()
        .find((one) => (one.getAliasNode()?.getText() ?? one.getName()) === name);
      if (!named) continue;
      const from = statement.getModuleSpecifierValue();
      return from ? this.#imported(file, from, named.getName(), hops) : this.#lookUp(file, named.getName(), hops);
    }
    if (name === "default") {
      const assigned = file.getExportAssignment(() => true)?.getExpression();
      return this.meaning(assigned ?? file.getClasses().find((cls) => cls.hasDefaultKeyword()), hops);
    }
    if (file.getClass(name) ?? file.getVariableDeclaration(name)) return this.#lookUp(file, name, hops);
    for (const statement of statements) {
      const from = statement.hasNamedExports() ? undefined : statement.getModuleSpecifierValue();
      // Each `export *` costs several hops, so that a ring of barrel files cannot multiply.
      const found = from?.startsWith(".") ? this.#imported(file, from, name, hops + 4) : undefined;
      if (found) return found;
    }
    return undefined;
  }
}
