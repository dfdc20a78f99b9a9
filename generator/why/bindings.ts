import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { ts } from "ts-morph";
import type { NamespaceSpec, SymbolSpec } from "../../src/runtime/spec.js";
import { type NamespaceTables, readTables } from "../../src/runtime/types/tables.js";
import { GeneratorError } from "../errors.js";
import type { NamespaceReport } from "../report.js";

/** One generated namespace, read back from its files. Neither its GIR nor its library is needed. */
export class Bindings {
  readonly id: string;
  readonly name: string;
  readonly report: NamespaceReport;
  readonly #folder: string;
  #spec: NamespaceTables | undefined;
  #statements: readonly ts.Statement[] | undefined;

  constructor(folder: string, id: string, report: NamespaceReport) {
    this.#folder = folder;
    this.id = id;
    this.name = id.slice(0, id.indexOf("-"));
    this.report = report;
  }

  /** What the `.js` hands to the runtime. */
  get spec(): NamespaceTables {
    return (this.#spec ??= this.#read(".js", (text) => {
      const code = text.replace(/^import\s[^]*?["'].*$/gm, "").replace(/^export default /m, ";");
      const spec = runInNewContext(code, { defineNamespace: (value: unknown) => value }) as NamespaceSpec;
      const tables = readTables(spec);
      if (!tables) throw new Error("they are from a newer Girder");
      return tables;
    }));
  }

  /** What the `.d.ts` declares in the namespace. */
  get statements(): readonly ts.Statement[] {
    return (this.#statements ??= this.#read(".d.ts", (text) => {
      const options = { languageVersion: ts.ScriptTarget.Latest };
      const { body } = ts.createSourceFile("a.d.ts", text, options, true).statements.find(ts.isModuleDeclaration) ?? {};
      if (!body || !ts.isModuleBlock(body)) throw new Error("it declares no namespace");
      return body.statements;
    }));
  }

  symbol(name: string): SymbolSpec | undefined {
    const { symbols, aliases } = this.spec;
    const json = symbols.get(name) ?? symbols.get(aliases.get(name) ?? name);
    return json === undefined ? undefined : (JSON.parse(json) as SymbolSpec);
  }

  #read<T>(extension: string, parse: (text: string) => T): T {
    const file = join(this.#folder, this.name + extension);
    try {
      return parse(readFileSync(file, "utf8"));
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code ?? (error as Error).message;
      throw new GeneratorError(`the bindings cannot be read (${cause}). Run: npx girder generate --force`, { file });
    }
  }
}
