import { spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { nodeAbi } from "../../src/cli/system/node-version.js";
import { hasCommand, libraryVersion } from "../../src/cli/system/probes.js";
import { packageRoot } from "../../src/package-root.js";
import { noDisplay, run, runGirder, runScript, tempFolder, writeFiles, type Files } from "../support/index.js";

/** An app that has installed Girder without running any install script, and then got `files` in node_modules. */
function unbuiltApp(files: Files = {}): string {
  const app = tempFolder({ "package.json": "{}" });
  const [ours, theirs] = [join(packageRoot, "node_modules"), join(app, "node_modules")];
  mkdirSync(theirs);
  for (const name of readdirSync(ours))
    if (!["node-gtk", "girder-gtk"].includes(name)) symlinkSync(join(ours, name), join(theirs, name));
  const filter = (path: string): boolean => !/\.d\.ts$|\/lib\/binding$/.test(path);
  for (const path of ["package.json", "dist", "generated"]) {
    cpSync(join(packageRoot, path), join(theirs, "girder-gtk", path), { recursive: true, filter });
  }
  for (const path of ["node-gtk/package.json", "node-gtk/lib"]) {
    cpSync(join(ours, path), join(theirs, path), { recursive: true, filter });
  }
  writeFiles(theirs, files);
  return app;
}

async function doctorIn(cwd: string): Promise<string> {
  const { status, stdout } = await run(process.execPath, ["node_modules/girder-gtk/dist/cli.js", "doctor"], { cwd });
  expect(status).toBe(1);
  return stdout;
}

test("finds nothing wrong with a machine that runs the tests", async () => {
  const { status, stdout } = await runGirder(["doctor"]);
  expect(stdout).toContain("All is well.");
  expect(status).toBe(0);
  for (const subject of ["Node", "Compiler", "GTK", "Typelibs", "GIR files", "node-gtk", "Bindings", "Display"]) {
    expect(stdout).toContain(`✓ ${subject} `);
  }
});

test("notices install scripts that did not run, and a failed import points to it", async () => {
  const cwd = unbuiltApp();
  const report = await doctorIn(cwd);
  expect(report).toMatch(/✗ node-gtk .*install script.*\n .*npm rebuild node-gtk/);
  expect(report).toMatch(/✗ Girder's addon .*install script.*\n .*npm rebuild girder-gtk/);
  expect((await runScript('import "girder-gtk/gi/Gtk"', { cwd })).stderr).toContain("girder doctor");
});

test("notices install scripts that the project denies", async () => {
  const cwd = unbuiltApp();
  const manifest = {
    dependencies: { "girder-gtk": "file:../g.tgz" },
    allowScripts: { "node-gtk@4.1.1": false, "file:/srv/g.tgz": false, esbuild: false },
  };
  writeFiles(cwd, { "package.json": JSON.stringify(manifest) });
  const commands = (await doctorIn(cwd)).match(/npm pkg .*/g) ?? [];
  expect(await run("sh", ["-ec", commands.join("\n")], { cwd })).toMatchObject({ status: 0 });
  expect(JSON.parse(readFileSync(join(cwd, "package.json"), "utf8")).allowScripts).toEqual({
    "node-gtk@4.1.1": true,
    "file:/srv/g.tgz": true,
    esbuild: false,
  });
});

test("notices a build for another Node", async () => {
  const report = await doctorIn(unbuiltApp({ "node-gtk/lib/binding/node-v93-linux-x64/node_gtk.node": "" }));
  expect(report).toMatch(/✗ node-gtk .*another Node \(node-v93-linux-x64\).*\n .*npm rebuild node-gtk/);
});

test("notices native modules that do not load", async () => {
  const report = await doctorIn(
    unbuiltApp({
      [`node-gtk/lib/binding/${nodeAbi}/node_gtk.node`]: "cut off",
      "girder-gtk/build/Release/girder.node": "cut off",
    }),
  );
  expect(report).toMatch(/✗ node-gtk +does not load: .*node_gtk\.node/);
  expect(report).toMatch(/✗ Girder's addon +does not load: .*girder\.node/);
});

test("notices bindings for another GTK", async () => {
  const bindings = readFileSync(join(packageRoot, "generated/Gtk.js"), "utf8");
  const older = bindings.replace(/^MINOR_VERSION \d+/m, "MINOR_VERSION 2");
  const report = await doctorIn(unbuiltApp({ "girder-gtk/generated/Gtk.js": older }));
  expect(report).toMatch(/✗ Bindings +made for Gtk 4\.2, and this system has 4\.\d+.*\n +npx girder generate/);
});

test("checks the namespaces that the app asks for", async () => {
  const cwd = tempFolder({ "package.json": '{ "girder": { "namespaces": ["Gtk-4.0", "Absent-1"] } }' });
  const { stdout } = await runGirder(["doctor"], { cwd });
  expect(stdout).toMatch(/✗ Typelibs +missing: Absent-1\.typelib\n/);
  expect(stdout).toMatch(/✗ GIR files +missing: Absent-1\.gir\n/);
  expect(stdout).toMatch(/✗ Bindings +not generated: Absent-1\n/);
});

test.each([
  ["apt-get", /apt-get install build-essential/, /apt-get install libgtk-4-dev/],
  ["dnf", /dnf install gcc-c\+\+ make/, /dnf install gtk4-devel/],
  ["pacman", /pacman -S --needed base-devel/, /pacman -S --needed gtk4/],
])("with only %s on the PATH, it names that system's packages", async (manager, compiler, gtk) => {
  const { status, stdout } = await runGirder(["doctor"], { env: { PATH: tempFolder({ [manager]: "" }) } });
  expect(status).toBe(1);
  expect(stdout).toMatch(compiler);
  expect(stdout).toMatch(gtk);
});

test("notices that there is no display, or that GTK cannot open it", async () => {
  expect((await runGirder(["doctor"], { env: noDisplay })).stdout).toMatch(/✗ Display +neither.*\n +xvfb-run/);
  const env = { ...noDisplay, GDK_BACKEND: "wayland", WAYLAND_DISPLAY: "none", XDG_RUNTIME_DIR: tempFolder() };
  expect((await runGirder(["doctor"], { env })).stdout).toMatch(/✗ Display +GTK cannot open WAYLAND_DISPLAY=none/);
});

test("reports the GTK that loads, whatever pkg-config says", async () => {
  const lying = tempFolder({ "gtk4.pc": "Name: gtk4\nDescription: GTK\nVersion: 4.99.0\n" });
  const { stdout, status } = await runGirder(["doctor"], { env: { PKG_CONFIG_PATH: lying } });
  expect(/✓ GTK +(\S+) \(\/.*libgtk-4\.so/.exec(stdout)?.[1]).toBe(libraryVersion("gtk4"));
  expect(status).toBe(0);
});

test("notices a missing SVG loader", async () => {
  const env = { GDK_PIXBUF_MODULE_FILE: join(tempFolder({ "loaders.cache": "" }), "loaders.cache") };
  expect((await runGirder(["doctor"], { env })).stdout).toMatch(
    /! Icons and fonts +missing: an SVG loader.*\n .*librsvg/,
  );
});

test.each<[Files, RegExp]>([
  [{ "pnpm-lock.yaml": "" }, /manager +pnpm\n[^]*pnpm rebuild node-gtk/],
  [{ "yarn.lock": "" }, /manager +yarn\n[^]*yarn install --force/],
  [{ "package.json": '{ "packageManager": "yarn@4.5.0" }' }, /yarn rebuild girder-gtk/],
  [{ "bun.lock": "" }, /bun pm trust node-gtk/],
])("speaks the language of the package manager that %j shows", async (files, commands) => {
  const cwd = unbuiltApp();
  writeFiles(cwd, files);
  const report = await doctorIn(cwd);
  expect(report).toMatch(commands);
  expect(report).not.toMatch(/\bnp[mx] /);
});

test("looks for the bindings where the app keeps them", async () => {
  const cwd = tempFolder({
    "package.json": '{ "girder": { "namespaces": ["Gtk-4.0"], "out": "gi" } }',
    "pnpm-lock.yaml": "",
  });
  expect((await runGirder(["doctor"], { cwd })).stdout).toMatch(
    /✗ Bindings +not generated: Gtk-4\.0\n +pnpm exec girder generate/,
  );
});

test.skipIf(!hasCommand("gtk4-broadwayd"))("accepts Broadway", async () => {
  const folder = tempFolder();
  const env = { ...noDisplay, GDK_BACKEND: "broadway", BROADWAY_DISPLAY: ":7", XDG_RUNTIME_DIR: folder };
  expect((await runGirder(["doctor"], { env })).stdout).toMatch(/✗ Display +GTK cannot open.*\n +gtk4-broadwayd .*:7/);
  const server = spawn("gtk4-broadwayd", ["--unixsocket", join(folder, "http"), ":7"], {
    env: { ...process.env, ...env },
    stdio: "ignore",
  });
  onTestFinished(() => void server.kill());
  await vi.waitUntil(() => existsSync(join(folder, "broadway8.socket")), 20_000);
  expect((await runGirder(["doctor"], { env })).stdout).toMatch(/✓ Display +Broadway/);
});

test.skipIf(!hasCommand("weston"))("accepts Wayland, under its default name too", async () => {
  const folder = tempFolder();
  const env = { ...noDisplay, GDK_BACKEND: undefined, XDG_RUNTIME_DIR: folder };
  const args = ["--backend=headless-backend.so", "--socket=wayland-0", "--no-config"];
  const server = spawn("weston", args, { env: { ...process.env, ...env }, stdio: "ignore" });
  onTestFinished(() => void server.kill());
  await vi.waitUntil(() => existsSync(join(folder, "wayland-0")), 20_000);
  expect((await runGirder(["doctor"], { env })).stdout).toMatch(/✓ Display +Wayland/);
});

test.each([
  ["bun", "Bun"],
  ["deno", "Deno"],
])("an import under %s says that it is not supported", async (key, name) => {
  const { stderr } = await runScript(`process.versions.${key} = "1.0.0"; await import("girder-gtk/gi/Gtk");`);
  expect(stderr).toContain(`${name} is not supported`);
});
