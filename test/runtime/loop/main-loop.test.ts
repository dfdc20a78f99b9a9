import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../../src/package-root.js";
import { run, runScript } from "../../support/index.js";
import { importing } from "../support.js";

/** An app with a window, which runs `body` once it is active. */
const app = (body: string, start = "process.exitCode = await app.runAsync();") => `${importing("Gio", "GLib", "Gtk")}
  const app = new Gtk.Application({ flags: Gio.ApplicationFlags.NON_UNIQUE });
  app.on("activate", async () => {
    const window = new Gtk.ApplicationWindow({ application: app });
    window.present();
    ${body}
  });
  ${start}`;

const NODE_WORK = `
  const [fs, net, child, { Worker }, { once }] = await Promise.all(
    ["fs/promises", "net", "child_process", "worker_threads", "events"].map((name) => import("node:" + name)));
  await new Promise((resolve) => setTimeout(resolve, 5));
  await new Promise(setImmediate);
  await new Promise(process.nextTick);
  await new Promise((resolve) => GLib.idleAdd(0, () => (resolve(), false)));
  console.log(JSON.parse(await fs.readFile("package.json", "utf8")).name);
  const server = net.createServer((socket) => socket.end("socket")).listen(0, "127.0.0.1");
  await once(server, "listening");
  console.log(String(await once(net.connect(server.address().port, "127.0.0.1"), "data")));
  server.close();
  console.log(String(await once(child.spawn("printf", ["child"]).stdout, "data")));
  const worker = new Worker('require("worker_threads").parentPort.postMessage("worker")', { eval: true, execArgv: [] });
  console.log(String(await once(worker, "message")));
  window.close();`;
const NODE_WORK_OUTPUT = "girder-gtk\nsocket\nchild\nworker\n";

test("Node's work goes on while an app runs, and the process ends with the app", async () => {
  expect(await runScript(app(NODE_WORK))).toMatchObject({ status: 0, stdout: NODE_WORK_OUTPUT });
});

test("so it does under a blocking run()", async () => {
  const start = 'setTimeout(() => console.log("status", app.run([])));';
  expect(await runScript(app(NODE_WORK, start))).toMatchObject({ status: 0, stdout: `${NODE_WORK_OUTPUT}status 0\n` });
});

test("run() at the top of a module still runs the app", async () => {
  expect(await runScript(app('console.log("ran"); app.quit();', "app.run();"))).toMatchObject({
    status: 0,
    stdout: "ran\n",
  });
});

test("runAsync takes the command line, and resolves with the exit status", async () => {
  const { stdout } = await runScript(`${importing("Gio")}
    const app = new Gio.Application({ flags: Gio.ApplicationFlags.HANDLES_COMMAND_LINE });
    app.on("command-line", (line) => (console.log(line.getArguments()), 7));
    console.log(await app.runAsync(["name", "a"]));`);
  expect(stdout).toBe("[ 'name', 'a' ]\n7\n");
});

test("a handler can run the main context until nothing is pending", async () => {
  const body = "while (GLib.MainContext.default().iteration(false)); console.log(window.getMapped()); window.close();";
  expect(await runScript(app(body))).toMatchObject({ status: 0, stdout: "true\n" });
});

test("an idle app does not wake", async () => {
  // The quietest of several spells counts: on a busy machine, the first frames and collections come late.
  const { stdout } = await runScript(
    app(`const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      const turns = () => Number(/voluntary_ctxt_switches:\\s+(\\d+)/.exec(process.getBuiltinModule("fs").readFileSync("/proc/self/status", "utf8"))[1]);
      let quietest = [Infinity];
      for (let spell = 0; spell < 8 && quietest[0] >= 10; spell++) {
        const [before, cpu] = [turns(), process.cpuUsage()];
        await sleep(1000);
        if (spell > 0) quietest = [turns() - before, process.cpuUsage(cpu).user / 1e6];
      }
      console.log(JSON.stringify(quietest));
      app.quit();`),
  );
  const [wakes, shareOfCore] = JSON.parse(stdout);
  expect(wakes).toBeLessThan(10);
  // A loop that spins would never sleep, and so never wake.
  expect(shareOfCore).toBeLessThan(0.2);
});

test("Ctrl+C ends an app, or goes to its handler", async () => {
  for (const [handler, end] of [
    ["", [null, "SIGINT"]],
    ['process.on("SIGINT", () => app.quit());', [0, null]],
  ] as const) {
    const source = app(`${handler} setTimeout(() => console.log("ready"), 100);`);
    const child = spawn(process.execPath, ["--input-type=module", "--eval", source], { cwd: packageRoot });
    onTestFinished(() => void child.kill("SIGKILL"));
    await once(child.stdout, "data");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual(end);
  }
});

test("process.exit and an uncaught error end an app as they end any program", async () => {
  expect(await runScript(app("process.exit(3);"))).toMatchObject({ status: 3 });
  const { status, stderr } = await runScript(app('setTimeout(() => { throw new Error("lost"); });'));
  expect([status, stderr]).toEqual([1, expect.stringContaining("Error: lost")]);
});

test("a pending call keeps the process alive, and a bare widget does not", async () => {
  const { status, stdout } = await runScript(`${importing("Gio", "Gtk")}
    new Gtk.Label();
    Gio.Subprocess.new(["sleep", "0.2"], 0).waitAsync().then(console.log);`);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "true\n" });
});

test("a CommonJS program blocks in MainLoop.run, as with node-gtk", async () => {
  const source = `const { default: GLib } = require("girder-gtk/gi/GLib");
    const loop = GLib.MainLoop.new(null, false);
    setTimeout(() => Promise.resolve().then(() => (console.log("quit"), loop.quit())), 10);
    loop.run();
    console.log("returned");`;
  expect(await run(process.execPath, ["--eval", source])).toMatchObject({ status: 0, stdout: "quit\nreturned\n" });
});
