import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run, runGirder, tempFolder, tempProject, writeFiles, type Files, type RunOptions } from "../support/index.js";

export const ID = "org.example.Notes";
export const SCHEMA_FILE = `data/${ID}.gschema.xml`;
export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><rect width="9" height="9"/></svg>';

export const manifest = (app: object = {}): string =>
  JSON.stringify({ type: "module", version: "1.2.3", girder: { app: { id: ID, name: "Notes", ...app } } }, null, 2);

export const schemaWith = (keys: string): string =>
  `<schemalist>\n<schema id="${ID}" path="/org/example/Notes/">\n${keys}\n</schema>\n</schemalist>\n`;

/** Its first entry is on line 4. */
export const catalogue = (entries: string, rule = "nplurals=2; plural=n != 1;"): string =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: ${rule}\\n"\n\n${entries}\n`;

export const tempApp = (files: Files = {}): string => tempProject({ "package.json": manifest(), ...files });

/** An app whose schemas have their companions. */
export async function appWithSchemas(files: Files): Promise<string> {
  const cwd = tempApp(files);
  const { status, stderr } = await runGirder(["settings", "data"], { cwd });
  expect(status, stderr).toBe(0);
  return cwd;
}

const PLAIN_LOCALE = "/usr/lib/locale/C.utf8";

const PRELUDE = `
import { addActions, initApp, keepState, loadSettings } from "girder-gtk/app";
const print = (...values) => console.log(JSON.stringify(values, (_, value) => typeof value === "bigint" ? value + "n" : value));
const failure = (action) => { try { action(); } catch (error) { return error.name + ": " + error.message; } };`;

/** Runs a module of the app, from a folder that is not the app's. */
export function runInApp(root: string, source: string, options: RunOptions = {}) {
  writeFiles(root, { "src/main.js": PRELUDE + source });
  const args = ["--expose-gc", "--import", import.meta.resolve("tsx"), join(root, "src/main.js")];
  return run(process.execPath, args, { cwd: tempFolder(), ...options });
}

/** What the module gives `print`. */
export async function printedBy(root: string, source: string, options?: RunOptions): Promise<unknown[]> {
  const { stdout, stderr } = await runInApp(root, source, options);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** The environment of a German user, on a machine that may not have their locale. */
export function germanEnv(): NodeJS.ProcessEnv {
  const folder = tempFolder();
  // gettext goes by the locale's name alone, so any locale in UTF-8 will do under that name.
  if (existsSync(PLAIN_LOCALE)) symlinkSync(PLAIN_LOCALE, join(folder, "de_DE.UTF-8"));
  else execFileSync("localedef", ["-i", "de_DE", "-f", "UTF-8", join(folder, "de_DE.UTF-8")]);
  return { LOCPATH: folder, LC_ALL: "de_DE.UTF-8", LANGUAGE: undefined };
}
