import { join } from "node:path";
import { expect, test } from "vitest";
import { run, tempFolder } from "../../support/index.js";

const source = (setUp: string, argv = "") => `
  import Gio from ${JSON.stringify(new URL("../../../generated/Gio.js", import.meta.url))};
  const { HANDLES_OPEN, HANDLES_COMMAND_LINE, NON_UNIQUE } = Gio.ApplicationFlags;
  const app = new Gio.Application({ flags: NON_UNIQUE });
  app.on("activate", () => console.log("activate"));
  ${setUp}
  process.exitCode = await app.runAsync(${argv});`;

function runApp(text: string, ...args: string[]) {
  return run(process.execPath, [join(tempFolder({ "notes.mjs": text }), "notes.mjs"), ...args]);
}

const OPENS = `app.flags |= HANDLES_OPEN;
  app.on("open", (files) => console.log(files.map((file) => file.getBasename()).join()));`;

test("an application that opens files gets the process's arguments", async () => {
  expect(await runApp(source(OPENS), "a.txt", "b c.txt")).toMatchObject({ status: 0, stdout: "a.txt,b c.txt\n" });
  const evaluated = await run(process.execPath, ["--input-type=module", "--eval", source(OPENS), "a.txt"]);
  expect(evaluated).toMatchObject({ status: 0, stdout: "a.txt\n" });
});

test("so does one that handles its command line", async () => {
  const setUp = `app.flags |= HANDLES_COMMAND_LINE;
    app.on("command-line", (line) => (console.log(line.getArguments().slice(1).join()), 3));`;
  expect(await runApp(source(setUp), "--any", "x")).toMatchObject({ status: 3, stdout: "--any,x\n" });
});

test("so does one that has options", async () => {
  const setUp = `app.addMainOption("loud", 108, 0, 0, "Says more", null);
    app.on("handle-local-options", (options) => (console.log(options.contains("loud")), -1));`;
  expect(await runApp(source(setUp), "-l")).toMatchObject({ status: 0, stdout: "true\nactivate\n" });
  expect((await runApp(source(setUp), "--help")).stdout).toMatch(/notes\.mjs \[OPTION[^]*--loud +Says more/);
});

test("any other application starts whatever its arguments, and null passes none", async () => {
  expect(await runApp(source(""), "--mine", "a.txt")).toMatchObject({ status: 0, stdout: "activate\n" });
  expect(await runApp(source(OPENS, "null"), "a.txt")).toMatchObject({ status: 0, stdout: "activate\n" });
});

const LATER = "await new Promise((resolve) => setTimeout(resolve, 50).unref());";

test("an application runs until its async handlers have settled", async () => {
  const activates = `app.on("activate", async () => { ${LATER} console.log("later"); });`;
  const opens = `app.flags |= HANDLES_OPEN; app.on("open", async () => { ${LATER} throw new Error("unreadable"); });`;
  expect(await runApp(source(activates))).toMatchObject({ status: 0, stdout: "activate\nlater\n" });
  expect(await runApp(source(opens), "a")).toMatchObject({ status: 0, stderr: expect.stringContaining("unreadable") });
});

test("what an async command-line handler resolves with is the exit status", async () => {
  const handling = (end: string) =>
    source(`app.flags |= HANDLES_COMMAND_LINE; app.on("command-line", async () => { ${LATER} ${end}; });`);
  expect(await runApp(handling("return 5"))).toMatchObject({ status: 5 });
  expect(await runApp(handling('throw new Error("failed")'))).toMatchObject({ status: 1 });
});

test("an async override holds its application too", async () => {
  const text = source("").replace(
    "new Gio.Application(",
    `new (class Mine extends Gio.Application { async virtual_activate() { ${LATER} console.log("later"); } })(`,
  );
  expect(await runApp(text)).toMatchObject({ status: 0, stdout: "activate\nlater\n" });
});

test.each([
  ["returns", "(line) => (line.getIsRemote() ? 4 : launchSecond())"],
  ["resolves", `async (line) => { ${LATER} return line.getIsRemote() ? 4 : launchSecond(); }`],
])("a second launch ends when the first one's handler %s, with that status", async (_, handler) => {
  const setUp = `import { spawn } from "node:child_process";
    Object.assign(app, { flags: HANDLES_COMMAND_LINE, applicationId: "org.example.Notes" });
    function launchSecond() {
      app.hold();
      spawn(process.execPath, [process.argv[1]]).on("exit", (status) => (console.log(status), app.release()));
      return 0;
    }
    app.on("command-line", ${handler});`;
  const file = join(tempFolder({ "notes.mjs": source(setUp) }), "notes.mjs");
  // V8 would otherwise collect by itself after some seconds.
  const args = [process.execPath, "--no-memory-reducer", file];
  expect(await run("dbus-run-session", args, { timeout: 20_000 })).toMatchObject({ status: 0, stdout: "4\n" });
});
