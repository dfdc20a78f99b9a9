import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { resolveModule, root } from "../../setup/shell.mjs";

export const girder = join(root, "dist/cli.js");
export const COMPILED_MAIN = "dist/src/main.js";

/**
 * The app that `girder create` writes, in an empty folder, and compiled so that it also starts with no loader.
 * `afterPresent` is code that runs once its window shows, and `editApp` may change the text of src/app.ts.
 */
export function makeNewApp(cwd, { afterPresent, editApp = (text) => text, style = "templates" }) {
  const node = (...args) => execFileSync(process.execPath, args, { cwd });
  const edit = (name, change) => writeFileSync(join(cwd, name), change(readFileSync(join(cwd, name), "utf8")));
  node(girder, "create", ".", "--style", style);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/girder-gtk"));
  symlinkSync(join(root, "node_modules/@types"), join(cwd, "node_modules/@types"));
  edit("src/main.ts", (text) => text.replace("window.present();", `$&${afterPresent}`));
  edit("src/app.ts", editApp);
  if (style === "templates") node(girder, "ui", "src");
  node(girder, "settings", "data");
  node(resolveModule("typescript/lib/tsc.js"), "--noCheck", "--noEmit", "false", "--rootDir", ".", "--outDir", "dist");
}
