// The set-up scripts, on a machine whose PATH holds only what each test puts there.
import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasMatchingHeaders } from "../../src/cli/system/node-headers.js";
import { packageRoot } from "../../src/package-root.js";
import { run, runScript, tempFolder, writeFiles, type Files, type RunResult } from "../support/index.js";

/** A folder of shell scripts that stand for a machine's commands. */
function commands(scripts: Readonly<Record<string, string>>): string {
  const folder = tempFolder();
  for (const [name, script] of Object.entries(scripts)) {
    writeFiles(folder, { [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(folder, name), 0o755);
  }
  return folder;
}

/** Girder's scripts alone, beside `files`. */
function copyOfScripts(files: Files = {}): string {
  const folder = tempFolder({ "package.json": '{ "type": "module" }', ...files });
  for (const path of ["scripts/lifecycle.mjs", "scripts/setup", "src/cli/system"]) {
    cpSync(join(packageRoot, path), join(folder, path), { recursive: true });
  }
  return folder;
}

describe("system packages", () => {
  const ensureGtk = (PATH: string): Promise<RunResult> =>
    runScript(
      `import { gtk } from "./src/cli/system/requirements.js";
      import { main } from "./scripts/setup/shell.mjs";
      import { ensureSystemPackages } from "./scripts/setup/system-packages.mjs";
      await main(() => ensureSystemPackages([gtk]));`,
      { env: { PATH } },
    );
  const debian = (aptGet: string): string =>
    commands({
      "apt-get": aptGet,
      "pkg-config": 'test -e "$PATH/log"',
      env: 'shift; exec "$@"',
      sudo: 'shift; exec "$@"',
    });

  test("are named for each system, installed, and then left alone", async () => {
    const machine = debian('echo "$@" >> "$PATH/log"');
    const { status, stderr } = await ensureGtk(machine);
    expect(status).toBe(0);
    expect(stderr).toMatch(
      /Fedora: .*gtk4-devel\n.*Arch: .*gtk4\n.*Homebrew: .*gtk4\n[^]*About to install.*libgtk-4-dev/,
    );
    expect(await ensureGtk(machine)).toMatchObject({ status: 0, stderr: "" });
    expect(readFileSync(join(machine, "log"), "utf8")).toBe("update -qq\ninstall -y -q libgtk-4-dev\n");
  });

  test("a failed install ends the set-up, with no stack trace", async () => {
    const { status, stderr } = await ensureGtk(debian("exit 100"));
    expect(status).toBe(1);
    expect(stderr).toMatch(/Failed \(exit status 100\): .*libgtk-4-dev\n$/);
  });

  test("are left to the user on an unknown system", async () => {
    const { status, stderr } = await ensureGtk(commands({}));
    expect(status).toBe(1);
    expect(stderr).toContain("Install them with the command for your system");
  });
});

describe("npm's scripts on a machine with no system packages", () => {
  const lifecycle = (cwd: string, event: string, npm_command: string): Promise<RunResult> =>
    run(process.execPath, ["scripts/lifecycle.mjs", event], {
      cwd,
      env: { PATH: commands({ dnf: "" }), npm_command, npm_config_local_prefix: cwd },
    });

  test("stop an app's install with the command that mends the machine", async () => {
    const { status, stderr } = await lifecycle(copyOfScripts(), "preinstall", "install");
    expect(status).toBe(1);
    expect(stderr).toMatch(/dnf install gcc-c\+\+ make .*gtk4-devel libadwaita-devel\n/);
  });

  test("let a checkout install, and point to npm start", async () => {
    const cwd = copyOfScripts({ "generator/index.ts": "" });
    for (const event of ["preinstall", "install"])
      expect(await lifecycle(cwd, event, "ci")).toMatchObject({ status: 0 });
    expect(await lifecycle(cwd, "prepare", "ci")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("npm start"),
    });
  });

  test("refuse to pack a tarball with no bindings", async () => {
    const { status, stderr } = await lifecycle(copyOfScripts({ "generator/index.ts": "" }), "prepare", "pack");
    expect(status).toBe(1);
    expect(stderr).toContain("dnf install gtk4-devel");
  });
});

test("a step runs again only when its sources or its outputs have changed", async () => {
  const cwd = copyOfScripts({ "in/a": "1" });
  const builds = async (): Promise<boolean> => {
    const script = `import { writeFileSync } from "node:fs";
      import { buildIfChanged } from "./scripts/setup/stamps.mjs";
      buildIfChanged("step", { sources: ["in"], outputs: ["out"] }, () => (writeFileSync("out", "made"), console.log("built")));`;
    return (await runScript(script, { cwd })).stdout === "built\n";
  };
  expect([await builds(), await builds(), existsSync(join(cwd, "out"))]).toEqual([true, false, true]);
  for (const change of [{ "in/a": "2" }, { "in/b": "" }, { out: "damaged" }] as Files[]) {
    writeFiles(cwd, change);
    expect([await builds(), await builds()]).toEqual([true, false]);
  }
});

test("headers of another Node are not used", () => {
  const headers = (abi: string): string =>
    tempFolder({ "include/node/node_version.h": `#else\n#define NODE_MODULE_VERSION ${abi}\n` });
  expect([headers(process.versions.modules), headers("93"), tempFolder()].map(hasMatchingHeaders)).toEqual([
    true,
    false,
    false,
  ]);
});
