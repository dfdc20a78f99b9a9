import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { packageRoot } from "../../src/package-root.js";

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** Writes files, given by their path inside `folder`. */
export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder that holds `files`, and is removed when the running test ends. */
export function tempFolder(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "girder-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** Lets the project in `folder` import this checkout as "girder-gtk", and Node's types and the tools from it. */
export function linkPackages(folder: string): void {
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(packageRoot, join(folder, "node_modules/girder-gtk"));
  for (const name of ["@types", "typescript", "vitest"]) {
    symlinkSync(join(packageRoot, "node_modules", name), join(folder, "node_modules", name));
  }
}

/** A {@link tempFolder} that is an ES module project with Girder installed. */
export function tempProject(files: Files = {}): string {
  const folder = tempFolder({ "package.json": '{ "type": "module" }\n', ...files });
  linkPackages(folder);
  return folder;
}
