import { isAbsolute, relative } from "node:path";
import { ForeignFileError } from "../../src/files/index.js";
import { checkUi } from "../../src/markup/check/index.js";
import { faultOfFile, parseUi, readUiFile, UiError, type UiFault } from "../../src/markup/index.js";
import { App } from "./app/app.js";
import { appRootOf } from "./app/files.js";
import { templateIn } from "./app/templates.js";
import { forgetPrettierSettings, formatCompanion } from "./companion/format.js";
import { storeCompanion, type CompanionState } from "./companion/store.js";
import { companionPathOf, companionText } from "./companion/write.js";
import { expandInputs } from "./inputs.js";
import { templateRings } from "./rings.js";
import type { Bindings } from "./types/entry.js";
import { FileTypes } from "./types/file-types.js";
import { loadBindings } from "./types/load.js";

export interface CompanionOptions {
  /** Write nothing: only compare. */
  readonly check?: boolean;
  readonly cwd?: string;
  readonly girDirs?: readonly string[];
  /** As on the command line: "Gtk=4.6". */
  readonly targets?: readonly string[];
}

export interface FileOutcome {
  /** The file's name in messages. */
  readonly file: string;
  readonly faults: readonly UiFault[];
  /** With an error among the faults it is "failed", and an earlier companion stays as it is. */
  readonly state: CompanionState | "failed";
}

/** Checks `.ui` files and keeps their companions up to date. It reads the bindings once, and the app at each refresh. */
export class Companions {
  readonly #bindings: Bindings;
  readonly #cwd: string;
  readonly #check: boolean;

  private constructor(bindings: Bindings, cwd: string, check: boolean) {
    this.#bindings = bindings;
    this.#cwd = cwd;
    this.#check = check;
  }

  static async open(options: CompanionOptions = {}): Promise<Companions> {
    const { check = false, cwd = process.cwd(), girDirs = [], targets = [] } = options;
    return new Companions(await loadBindings({ cwd, girDirs, targets }), cwd, check);
  }

  /** Takes files and folders. A fault in one file does not hold up the others. */
  async refresh(inputs: readonly string[]): Promise<FileOutcome[]> {
    await forgetPrettierSettings();
    const paths = expandInputs(inputs, this.#cwd);
    const apps = new Map<string, App>();
    const outcomes: FileOutcome[] = [];
    for (const path of paths) {
      const root = appRootOf(path, this.#cwd);
      if (!apps.has(root)) apps.set(root, new App(root, paths, this.#bindings));
      // A file keeps the name that it was given by.
      const isGivenWhole = inputs.includes(path) || inputs.some((input) => isAbsolute(input) && path.startsWith(input));
      const file = isGivenWhole ? path : relative(this.#cwd, path) || ".";
      outcomes.push(await this.#refreshFile(path, file, apps.get(root)!));
    }
    return outcomes;
  }

  async #refreshFile(path: string, file: string, app: App): Promise<FileOutcome> {
    const { faults, text } = this.#examine(path, file, app);
    if (text === undefined) return { file, faults, state: "failed" };
    const companion = companionPathOf(path);
    try {
      return { file, faults, state: storeCompanion(companion, await formatCompanion(text, companion), this.#check) };
    } catch (error) {
      const cause =
        error instanceof ForeignFileError
          ? "Girder did not write this file, and will not overwrite it. Move it away or remove it."
          : `Cannot write the companion. ${(error as Error).message}`;
      return { file, faults: [...faults, faultOfFile(companionPathOf(file), cause)], state: "failed" };
    }
  }

  /** A file's faults and, if none is an error, its companion's text. */
  #examine(path: string, file: string, app: App): { faults: readonly UiFault[]; text?: string } {
    try {
      const document = parseUi(readUiFile(path, file));
      const template = templateIn(path, document);
      const types = new FileTypes(this.#bindings, app.seenFrom(path, template));
      const result = checkUi(document, types);
      const faults = [...result.faults, ...(template ? templateRings(document, template, app, types) : [])];
      if (faults.some(({ severity }) => severity === "error")) return { faults };
      return { faults, text: companionText(path, document, result, types) };
    } catch (error) {
      if (error instanceof UiError) return { faults: error.faults };
      throw error;
    }
  }
}
