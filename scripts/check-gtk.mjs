// Runs the tests on another GTK than the system's, in a copy of the checkout, since the bindings are generated anew.
//   npm run check:gtk -- --prefix DIR [FILE...]     on the GTK that is installed under a prefix
//   npm run check:gtk -- --via COMMAND [FILE...]    through a command that runs its arguments on another system
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { testTools, virtualDisplay } from "../src/cli/system/requirements.js";
import { ensureExamples } from "./setup/compile.mjs";
import { setUp } from "./setup/index.mjs";
import { launch, main, root, run, runNode, SetupError } from "./setup/shell.mjs";

const options = { prefix: { type: "string" }, via: { type: "string" }, inside: { type: "boolean" } };
const { values, positionals: files } = parseArgs({ options, allowPositionals: true });

function environmentOf(prefix) {
  const first = (name, folder, rest = process.env[name]) =>
    [join(prefix, folder), rest].filter(Boolean).join(delimiter);
  return {
    LD_LIBRARY_PATH: first("LD_LIBRARY_PATH", "lib"),
    GI_TYPELIB_PATH: first("GI_TYPELIB_PATH", "lib/girepository-1.0"),
    XDG_DATA_DIRS: first("XDG_DATA_DIRS", "share", process.env.XDG_DATA_DIRS ?? "/usr/local/share:/usr/share"),
  };
}

function runInCopy() {
  const folder = mkdtempSync(join(tmpdir(), "girder-gtk-"));
  try {
    const cwd = join(folder, "girder");
    run("cp", ["-a", root, cwd]);
    // Some tests read real projects' files from there, if it exists.
    if (existsSync(join(root, "../shared"))) run("cp", ["-RL", "--no-preserve=mode", join(root, "../shared"), folder]);
    const inside = ["node", "scripts/check-gtk.mjs", "--inside", "--", ...files];
    const [command, ...args] = values.via ? [resolve(values.via), ...inside] : inside;
    const env = { ...process.env, ...(values.prefix && environmentOf(resolve(values.prefix))) };
    const { status, error } = spawnSync(command, args, { cwd, env, stdio: "inherit" });
    if (error) throw new SetupError(`${command} could not be run: ${error.message}`);
    return status ?? 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

await main(async () => {
  if (values.inside) {
    runNode(["dist/cli.js", "generate"]);
    ensureExamples();
    return launch(["node_modules/vitest/vitest.mjs", "run", ...files], { headless: true });
  }
  if (!values.prefix && !values.via) throw new SetupError("Say where the other GTK is: --prefix DIR or --via COMMAND.");
  await setUp([virtualDisplay, ...testTools]);
  return runInCopy();
});
