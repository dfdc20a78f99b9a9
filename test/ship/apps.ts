/* Apps to build, and ways to look at what came of them. */
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { listTree } from "../../src/ship/prefix/contents.js";
import { type Files, linkPackages, tempFolder, writeFiles } from "../support/index.js";

export const ID = "org.example.Notes";
export const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128"><rect width="99" height="99"/></svg>';

/** A build's warnings, but for the one that a Node installed as a bare binary causes. */
export const warningsOf = (stderr: string): string => stderr.replace(/^Node's licence was not found.*\n/m, "");

export function manifestWith(own: object = {}, app: object = {}): string {
  const girder = { app: { id: ID, name: "Notes", entry: "src/main.ts", ...app } };
  return JSON.stringify({ name: "notes", version: "1.2.0", type: "module", ...own, girder }, null, 2);
}

/** It checks one small file against the smallest library, so that a build is quick. */
const QUICK_CHECK = { compilerOptions: { types: [], lib: ["es5"], skipLibCheck: true }, files: ["src/checked.ts"] };

export function writeApp(folder: string, files: Files): string {
  writeFiles(folder, {
    "package.json": manifestWith(),
    "tsconfig.json": JSON.stringify(QUICK_CHECK),
    "src/checked.ts": "export {};",
    "src/main.ts": 'console.log("ran");',
    [`data/icons/${ID}.svg`]: ICON,
    ...files,
  });
  linkPackages(folder);
  return folder;
}

/** An app for the running test. */
export const tempApp = (files: Files = {}): string => writeApp(tempFolder(), files);

/** A folder for all the tests of a file. */
export function sharedFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "girder-test-")));

  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** By path: the mode and the content of all that lies in a folder. */
export function digestsOf(folder: string): Record<string, string> {
  const describe = (path: string): string => {
    const stats = statSync(path);
    return `${stats.mode} ${stats.isFile() ? createHash("sha1").update(readFileSync(path)).digest("hex") : ""}`;
  };
  return Object.fromEntries(listTree(folder).map((name) => [name, describe(join(folder, name))]));
}
