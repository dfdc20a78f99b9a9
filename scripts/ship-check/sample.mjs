import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, runNode, say } from "../setup/shell.mjs";

export const ID = "org.example.Sample";

function edit(file, change) {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

/** A new app, installed from the tarball, that prints its greeting and ends once its button is clicked. */
export function createSample(folder, tarball) {
  say("Creating and installing a new app...");
  const app = join(folder, "sample");
  runNode([join(root, "dist/cli.js"), "create", app, "--girder", tarball], { quiet: true });
  const report = "console.log(`Clicked: ${this.ui.greeting.label}`);\n    this.close();";
  edit(join(app, "src/window.ts"), (text) =>
    text.replace(/this\.ui\.greeting\.label = .*/, (line) => `${line}\n    ${report}`),
  );
  edit(join(app, "package.json"), (text) => {
    const manifest = JSON.parse(text);
    manifest.girder.app.flatpak = { runtime: "org.example.Platform", runtimeVersion: "1", sdk: "org.example.Platform" };
    return JSON.stringify(manifest, null, 2);
  });
  run("npm", ["install"], { cwd: app, quiet: true });
  copyFileSync(new URL("click.sh", import.meta.url), join(folder, "click.sh"));
  return app;
}
