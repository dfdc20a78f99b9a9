import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { runGirder } from "../support/index.js";
import { KEEP_RUNNING, PATIENCE, processesIn, startDev } from "./dev/support.js";

test("runs TypeScript as the main module, with the app's arguments", async () => {
  const dev = startDev({ "main.ts": "const args: string[] = process.argv.slice(2); console.log(args.join());" }, [
    "--help",
    "b",
  ]);
  await dev.shows(/--help,b\n/);
  await dev.shows(/ended with status 0/);
});

test("restarts for a saved import, also when the editor saves by renaming", async () => {
  const dev = startDev({
    "main.ts": `import { word } from "./lib/word.js"; console.log(word); ${KEEP_RUNNING}`,
    "lib/word.ts": 'export const word = "first";',
  });
  await dev.shows(/first/);
  dev.save({ "lib/word.ts": 'export const word = "second";' });
  await dev.shows(/second/);
  dev.save({ "lib/word.ts.new": 'export const word = "third";' });
  renameSync(join(dev.cwd, "lib/word.ts.new"), join(dev.cwd, "lib/word.ts"));
  await dev.shows(/third/);
});

test("shows errors at their place in the source, and lives on", async () => {
  const dev = startDev({ "main.ts": 'interface Erased {\n  a: 1;\n}\n\nthrow new Error("broken");' });
  await dev.shows(/at .*main\.ts:5:7/);
  dev.save({ "main.ts": "\nconst = ;" });
  await dev.shows(/main\.ts:2:\d+/);
  dev.save({ "main.ts": 'console.log("mended");' });
  await dev.shows(/mended/);
});

test("applies a saved stylesheet in the same process, and names its mistakes", async () => {
  const dev = startDev({
    "style.css": "label { min-width: 100px; }",
    "main.ts": `
      import Gtk from "girder-gtk/gi/Gtk";
      import { loadStylesheet } from "girder-gtk/ui";
      loadStylesheet("style.css");
      const child = new Gtk.Label();
      new Gtk.Window({ child }).present();
      setInterval(() => console.log("width", child.measure(Gtk.Orientation.HORIZONTAL, -1)[0] + " in " + process.pid), 50);`,
  });
  const [, pid] = await dev.shows(/width 100 in (\d+)\n/);
  dev.save({ "style.css": "label {\n  colr: red;\n  min-width: 200px;\n}" });
  await dev.shows(new RegExp(`width 200 in ${pid}\n`));
  await dev.shows(/style\.css:2:3: .*colr/);
});

test("restarts for a stylesheet that the app reads in another way", async () => {
  const dev = startDev({ "a.css": "", "main.ts": `console.log("started"); ${KEEP_RUNNING}` });
  await dev.shows(/started/);
  dev.save({ "a.css": "label {}" });
  await dev.shows(/started/);
});

test("a saved .ui file refreshes its companion, and a faulty one leaves the app running", async () => {
  const ui = (id: string, property = "label"): string =>
    `<interface>\n<object class="GtkLabel" id="${id}"><property name="${property}">a</property></object></interface>`;
  const dev = startDev({
    "view.ui": ui("before"),
    "main.ts": `
      import { loadUi } from "girder-gtk/ui";
      import view from "./view.ui.js";
      console.log("ids:", Object.keys(loadUi(view)).join(), "in " + process.pid); ${KEEP_RUNNING}`,
  });
  const [, pid] = await dev.shows(/ids: before in (\d+)\n/);
  dev.save({ "view.ui": ui("after", "lable") });
  await dev.shows(/view\.ui:2:\d+: .*lable[^]*Waiting for a fix/);
  expect(process.kill(Number(pid), 0)).toBe(true);
  dev.save({ "view.ui": ui("after") });
  await dev.shows(/ids: after/);
  expect(readFileSync(join(dev.cwd, "view.ui.ts"), "utf8")).toContain("after");
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"] as const)("%s leaves no process behind", async (signal) => {
  const dev = startDev({
    "main.ts": `
      import { spawn } from "node:child_process";
      process.on("SIGTERM", () => {});
      spawn(process.execPath, ["-e", "${KEEP_RUNNING}", process.cwd()]).on("spawn", () => console.log("started"));`,
  });
  await dev.shows(/started/);
  // The app, its child, and the process that waits for the next restart.
  await vi.waitFor(async () => expect(await processesIn(dev.cwd)).toHaveLength(3), PATIENCE);
  dev.child.kill(signal);
  await dev.exited;
  await vi.waitFor(async () => expect(await processesIn(dev.cwd)).toEqual([]), PATIENCE);
});

test("says that a CommonJS project has to become a module", async () => {
  await startDev({ "package.json": '{ "type": "commonjs" }', "main.ts": "" }).shows(/npm pkg set type=module/);
});

test("a missing entry is a fault in the input", async () => {
  const { status, stderr } = await runGirder(["dev", "absent.ts"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^absent\.ts: there is no such file.*\n$/);
});
