// examples/editor as a whole app. Its own tests are beside it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { packageRoot } from "../../src/package-root.js";
import { run, runGirder, tempFolder } from "../support/index.js";
import { germanEnv } from "./support.js";

const cwd = join(packageRoot, "examples/editor");

test("its schema's companion is current, and all of it is in German", async () => {
  expect(await runGirder(["settings", "--check", "data"], { cwd })).toMatchObject({ status: 0 });
  expect(await runGirder(["i18n", "--check"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/de\.po: (\d+) of \1 translated/),
  });
});

test.each([
  [[], "Unbenannt"],
  [["first.txt", "a b.txt"], "a b.txt"],
])("starts from any folder with the files %j", async (files, title) => {
  const args = ["--import", import.meta.resolve("tsx"), join(cwd, "src/main.ts"), ...files];
  // With no session bus, it is not handed to an editor that runs already.
  const env = { ...process.env, ...germanEnv(), DBUS_SESSION_BUS_ADDRESS: "disabled:" };
  const app = spawn(process.execPath, args, { cwd: tempFolder({ "a b.txt": "hello" }), env, stdio: "ignore" });
  const exited = once(app, "exit");
  onTestFinished(async () => void (app.kill() && (await exited)));
  const search = ["search", "--all", "--onlyvisible", "--pid", `${app.pid}`, "--name", ".", "getwindowname"];
  await vi.waitFor(async () => expect((await run("xdotool", search)).stdout).toBe(`${title}\n`), {
    timeout: 60_000,
    interval: 200,
  });
});
