// A call that blocks keeps both loops going, or throws.
import { describe, expect, test } from "vitest";
import { run } from "../../support/index.js";

/** Each runs `body` in another place. */
const ALLOWED = {
  "the top of a CommonJS program": "body()",
  "a timer": "setTimeout(body, 5)",
  "a timer with no delay": "setTimeout(body)",
  "a GLib source": "GLib.idleAdd(0, () => (body(), false))",
  "a handler of a running application": `const app = new Gio.Application(); app.on("activate", body); app.runAsync()`,
};
const REFUSED = {
  "a file's callback": 'fs.readFile("package.json", body)',
  "an immediate": "setImmediate(body)",
  "a child's exit": 'require("child_process").spawn("true").on("exit", body)',
};

async function runIn(place: string, body: string) {
  const source = `const fs = require("fs");
    const [GLib, Gio] = ["GLib", "Gio"].map((name) => require("girder-gtk/gi/" + name).default);
    let ticks = 0;
    const interval = setInterval(() => ticks++, 20);
    /** Needs a timer that was there before, a file, a promise, and one of GIO's threads. */
    function work(done) {
      const before = ticks;
      const next = () => Gio.File.newForPath("package.json").loadContentsAsync().then(() =>
        fs.stat(".", () => (ticks > before + 2 ? done() : next())));
      next();
    }
    function body() {
      try { ${body}; console.log("returned"); } catch (error) { console.log(error.message); process.exit(); }
      const before = ticks;
      setTimeout(() => (console.log(ticks > before), clearInterval(interval)), 100);
    }
    ${place};`;
  return run(process.execPath, ["--eval", source], { timeout: 20_000 });
}

const WAITS = {
  "MainLoop.run": "const loop = GLib.MainLoop.new(null, false); work(() => loop.quit()); loop.run()",
  "iteration(true)":
    "let done = false; work(() => (done = true)); while (!done) GLib.MainContext.default().iteration(true)",
};

describe.each(Object.entries(WAITS))("%s", (_, wait) => {
  test.each(Object.entries(ALLOWED))("keeps both loops going in %s", async (_, place) => {
    expect(await runIn(place, wait)).toMatchObject({ status: 0, stdout: "returned\ntrue\n" });
  });

  test.each(Object.entries(REFUSED))("points to runAsync in %s", async (_, place) => {
    expect((await runIn(place, wait)).stdout).toMatch(/^GLib\.Main.*runAsync\(\)\.\n$/);
  });
});

test("an application refuses to block where it cannot, and can then be run as it should", async () => {
  const body = `const app = new Gio.Application();
    app.on("activate", () => console.log("active"));
    try { app.run(); } catch (error) { console.log(error.message); app.runAsync(); }`;
  expect((await runIn("setImmediate(body)", body)).stdout).toMatch(/^Gio.Application.run cannot.*\nreturned\nactive\n/);
});

test("iteration(true) in a promise's callback waits for GLib, and throws when it waits for a promise", async () => {
  const waitFor = (start: string) =>
    runIn(
      "Promise.resolve().then(body)",
      `let done; ${start}; while (!done) GLib.MainContext.default().iteration(true)`,
    );
  expect((await waitFor("GLib.timeoutAdd(0, 30, () => !(done = true))")).stdout).toBe("returned\ntrue\n");
  expect((await waitFor("Promise.resolve().then(() => (done = true))")).stdout).toMatch(/promises from running/);
});

test("iteration(true) returns for a promise that was settled before it", async () => {
  const body = `clearInterval(interval); let done; Promise.resolve().then(() => (done = true));
    while (!done) GLib.MainContext.default().iteration(true); ticks = -1; setTimeout(() => ticks++)`;
  expect((await runIn("setTimeout(body, 5)", body)).stdout).toBe("returned\ntrue\n");
});

test.each([
  ["a timer", "setTimeout(fail, 10)"],
  ["a file's callback", 'fs.stat(".", fail)'],
  ["a tick", "setTimeout(() => process.nextTick(fail), 10)"],
])("an error in %s during run() is uncaught, as it is anywhere", async (_, start) => {
  const body = `const loop = GLib.MainLoop.new(null, false);
    const fail = () => { throw new Error("lost"); };
    process.on("uncaughtException", ({ message }) => (console.log(message), loop.quit()));
    ${start}; loop.run()`;
  expect(await runIn("body()", body)).toMatchObject({ status: 0, stdout: "lost\nreturned\ntrue\n" });
});

test("an error in an immediate during run() ends the program with its message", async () => {
  const body = `setImmediate(() => { throw new Error("lost"); }); GLib.MainLoop.new(null, false).run()`;
  expect(await runIn("body()", body)).toMatchObject({ status: 1, stderr: expect.stringContaining("Error: lost") });
});
