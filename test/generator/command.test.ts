// `girder generate` and `girder why` as users run them.
import { join } from "node:path";
import { expect, test } from "vitest";
import { explain } from "../../generator/why/index.js";
import { generate } from "../../generator/index.js";
import { girderCommand, run, runGirder, runScript, tempFolder } from "../support/index.js";
import {
  callable,
  contentsOf,
  demoGir,
  func,
  girProject,
  method,
  objectClass,
  param,
  property,
  returns,
} from "./support.js";

const LAMP = [
  method("set_level", 'version="1.2" deprecated-version="1.4"', param("level", "gint")),
  method("print", 'introspectable="0"'),
  method("is_on", returns("gboolean")),
  property("is-on", "gboolean", ""),
  property("max-watts", "gint"),
  callable("glib:signal", "burnt-out"),
  callable("virtual-method", "warm_up"),
].join("");
const DEMO = demoGir(
  objectClass("Lamp", LAMP) +
    objectClass("Torch", "", 'parent="Lamp"') +
    objectClass("Laser", method("fire"), 'parent="Lamp" version="2.0"') +
    func("count_lamps", returns("gint")),
);
const GENERATE = ["generate", "Demo-1.0", "--gir-dir", "gir", "--out", "out"];

test("generate ends on a short summary, and shows no progress in a pipe", async () => {
  const cwd = girProject({ "Demo-1.0.gir": DEMO });
  const first = await runGirder([...GENERATE, "--target", "Demo=1.8", "--target", "GLib=2.60"], { cwd });
  expect(first).toMatchObject({ status: 0, stderr: "" });
  expect(first.stdout).toMatch(/^Generated 4 namespaces in out .*\n\d+ symbols bound, 2 skipped.*\n$/);
  await runGirder(GENERATE, { cwd });
  expect((await runGirder(GENERATE, { cwd })).stdout).toBe("Up to date: 4 namespaces in out.\n");
  const forced = await runGirder([...GENERATE, "--force", "--format", "--out", tempFolder()], { cwd });
  expect(forced.stdout).toMatch(/^Generated[^]*only inside a project that has girder-gtk installed/);
});

test.runIf(process.platform === "linux")("generate shows its progress on a terminal", async () => {
  const cwd = girProject({ "Demo-1.0.gir": DEMO });
  const env = { NODE: process.execPath, GIRDER: girderCommand };
  const { stdout } = await run("script", ["-qec", `"$NODE" "$GIRDER" ${GENERATE.join(" ")}`, "/dev/null"], {
    cwd,
    env,
  });
  expect(stdout).toMatch(/reading Gio-2\.0[^]*writing Demo-1\.0[^]*Generated/);
});

test.each<[string[], number, string]>([
  [GENERATE, 1, "Demo-1.0.gir:4: the XML is cut off"],
  [["generate", "Absent-1", "--out", "out"], 1, "Absent-1.gir was not found"],
  [["generate", "--gir-dir", "nowhere", "--out", "out"], 1, "nowhere: there is no such folder"],
  [["generate", "Demo", "--gir-dir", "gir"], 2, "Did you mean Demo-1.0?"],
  [[...GENERATE, "--target", "4.6"], 2, "such as Gtk=4.6"],
  [
    ["generate", "GLib-2.0", "--gir-dir", "gir", "--out", "out", "--target", "Gtk=4.6"],
    2,
    "names none of the namespaces",
  ],
  [["generate", "--fast"], 2, "unknown option"],
  [["why", "Gtk.Widget", "--out", "out"], 1, "there are no bindings here"],
  [["why", "Gtk..Widget"], 2, "is not a symbol"],
])("%j ends with status %i and no stack trace", async (args, status, cause) => {
  const result = await runGirder(args, { cwd: girProject({ "Demo-1.0.gir": DEMO.slice(0, 180) }) });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a signal in the middle of writing ends the process only when all files are in place", async () => {
  const cwd = girProject({ "Demo-1.0.gir": DEMO });
  const options = { cwd, namespaces: ["Demo-1.0"], girDirs: ["gir"] };
  const { signal } = await runScript(`
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { generate } from "girder-gtk/generator";
    const { renameSync } = fs;
    fs.renameSync = (...paths) => (renameSync(...paths), process.kill(process.pid, "SIGINT"));
    syncBuiltinESMExports();
    await generate(${JSON.stringify({ ...options, out: "cut" })});`);
  await generate({ ...options, out: "whole" });
  expect(signal).toBe("SIGINT");
  expect(contentsOf(join(cwd, "cut"))).toEqual(contentsOf(join(cwd, "whole")));
});

test.each([false, true])("why knows a symbol by any of its spellings (format: %s)", async (format) => {
  const cwd = girProject({ "Demo-1.0.gir": DEMO }, { ".prettierrc": '{ "singleQuote": true, "semi": false }' });
  const { out } = await generate({
    cwd,
    namespaces: ["Demo-1.0"],
    girDirs: ["gir"],
    out: "out",
    targets: ["Demo=1.8"],
    format,
  });
  const symbols = (query: string): string[] => explain(query, out).map(({ symbol }) => symbol);

  for (const query of ["Demo.Lamp.setLevel", "Demo.Lamp.set_level()", "demo_set_level"]) {
    expect(explain(query, out)).toEqual([
      {
        symbol: "Demo.Lamp.setLevel",
        declarations: ["setLevel(level: number): void"],
        notes: ["It calls demo_set_level().", "New in 1.2.", "Deprecated since 1.4."],
      },
    ]);
  }
  expect(symbols("Demo.Torch.maxWatts")).toEqual(["Demo.Lamp.maxWatts"]);
  expect(symbols("Demo.Torch:max-watts")).toEqual(["Demo.Lamp:max-watts"]);
  expect(symbols("Demo.Torch.burnt-out")).toEqual(["Demo.Lamp::burnt-out"]);
  expect(symbols("Demo.Lamp.isOn")).toEqual(["Demo.Lamp.isOn", "Demo.Lamp:is-on"]);
  expect(symbols("Demo.Lamp.virtual_warm_up")).toEqual(["Demo.Lamp.virtual_warmUp"]);
  expect(symbols("Demo.Lamp.emit")).toEqual(["GObject.Object.emit"]);
  expect(["DemoLamp", "Demo.count_lamps", "Demo"].flatMap(symbols)).toEqual([
    "Demo.Lamp",
    "Demo.countLamps",
    "Demo-1.0",
  ]);
  for (const query of ["Demo.Torch.print", "demo_lamp_print"]) {
    expect(explain(query, out)).toEqual([
      { symbol: "Demo.Lamp.print", reason: "the GIR marks it as not introspectable" },
    ]);
  }
  expect(explain("Demo.Laser.fire", out)).toEqual([
    { symbol: "Demo.Laser", reason: "it is new in Demo 2.0, and the target is 1.8" },
  ]);
  expect(() => explain("Demo.Torch.setLevle", out)).toThrow("Did you mean Demo.Torch.setLevel?");
  expect(() => explain("Demo.Lapm", out)).toThrow("Did you mean Demo.Lamp?");
  expect(() => explain("Gtk.Widget", out)).toThrow("Gtk is not generated. Run: npx girder generate Gtk-4.0");
});

test("why answers for the package's own bindings", async () => {
  const [bound, skipped, unknown] = await Promise.all(
    ["Gio.File.readAsync", "GObject.Object.unref", "GObject.Object.foo"].map((symbol) => runGirder(["why", symbol])),
  );
  expect(bound).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/is bound:[^]*g_file_read_async[^]*a promise/),
  });
  expect(skipped).toMatchObject({ status: 0, stdout: "GObject.Object.unref is skipped: Girder manages memory.\n" });
  expect(unknown).toMatchObject({ status: 1, stderr: expect.stringContaining('has no member "foo"') });
});
