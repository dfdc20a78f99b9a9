import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Bindings } from "../../../generator/ui/types/entry.js";
import { FileTypes } from "../../../generator/ui/types/file-types.js";
import { loadBindings } from "../../../generator/ui/types/load.js";
import { checkUi, type CheckOptions, type CheckResult } from "../../../src/markup/check/index.js";
import { decodeUi, parseUi } from "../../../src/markup/index.js";
import { packageRoot } from "../../../src/package-root.js";
import { run, writeFiles } from "../../support/index.js";

export const EVERYTHING: string = join(import.meta.dirname, "fixtures/everything.ui");

export const bindings: Bindings = await loadBindings({ cwd: packageRoot, girDirs: [], targets: [] });

/** Checks a whole file, in an app that defines nothing. */
export function check(text: string | Uint8Array, options?: CheckOptions, from: Bindings = bindings): CheckResult {
  const types = new FileTypes(from, { entry: () => undefined, names: () => [] });
  return checkUi(parseUi(decodeUi(text, "a.ui")), types, options);
}

export const ui = (body: string): string => `<interface>${body}</interface>`;
export const object = (name: string, body = "", id?: string): string =>
  `<object class="${name}"${id ? ` id="${id}"` : ""}>${body}</object>`;
export const property = (name: string, value: string): string => `<property name="${name}">${value}</property>`;

/** What the compiler says of all the TypeScript in a project: "" if it is content. */
export async function typeErrors(folder: string): Promise<string> {
  const compilerOptions = {
    ...{ strict: true, noUnusedLocals: true, verbatimModuleSyntax: true, erasableSyntaxOnly: true },
    ...{ module: "nodenext", target: "es2023", types: ["node"], skipLibCheck: true, noEmit: true },
  };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const tsc = join(packageRoot, "node_modules/typescript/bin/tsc");
  const { stdout, stderr } = await run(process.execPath, [tsc], { cwd: folder });
  return stdout + stderr;
}

/** The `.ui` files of a corpus beside the checkout, or none where it is absent. */
export function corpus(name: string): { folder: string; files: string[] } {
  const folder = join(packageRoot, "../shared/corpus", name);
  return { folder, files: existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".ui")) : [] };
}
