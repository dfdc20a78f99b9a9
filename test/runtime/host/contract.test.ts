// Each thing that src/runtime/host and src/native/host assume of node-gtk and Node. A failing test names the one that
// broke. Each runs in a process of its own, with node-gtk alone unless it says otherwise.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { packageRoot } from "../../../src/package-root.js";
import { NODE_GTK_VERSION } from "../../../src/runtime/host/fit.js";
import { runScript, tempFolder } from "../../support/index.js";

const PRELUDE = `
  import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);
  const native = require("node-gtk/lib/native.js");
  require("./build/Release/girder.node").loadOwnTypelib();
  const GI = native.Bootstrap();
  const repository = GI.Repository_get_default();
  GI.Repository_require.call(repository, "Gio", "2.0", 0);
  const info = (namespace, name) => GI.Repository_find_by_name.call(repository, namespace, name);
  const load = (...id) => require("node-gtk/lib/module.js").require(...id);`;

async function outcomeOf(body: string): Promise<unknown> {
  const { stdout, stderr, signal } = await runScript(
    `${PRELUDE}\nconsole.log(JSON.stringify(await (async () => {${body}})()));`,
  );
  return stdout ? JSON.parse(stdout) : `The process failed: ${signal ?? stderr}`;
}

describe("node-gtk", () => {
  test("is the version that host/ is written for, and package.json pins it", async () => {
    expect(await outcomeOf('return require("node-gtk/package.json").version')).toBe(NODE_GTK_VERSION);
    expect(manifest.dependencies["node-gtk"]).toBe(NODE_GTK_VERSION);
  });

  test.each<[string, string, unknown]>([
    ["its native part loads with no module built", "return native.GetModuleCache()", {}],
    [
      "it numbers the kinds of a typelib's entries as libgirepository does",
      'const { InfoType: T } = require("node-gtk/lib/bootstrap.js").GI; return [T.STRUCT, T.BOXED, T.ENUM, T.FLAGS, T.OBJECT, T.INTERFACE, T.CONSTANT, T.UNION]',
      [3, 4, 5, 6, 7, 8, 9, 11],
    ],
    [
      "a class starts bare, marked with its GType, and its module later fills in the same class",
      `const bare = native.MakeObjectClass(info("Gio", "Menu"));
       const before = Object.getOwnPropertyNames(bare.prototype).sort();
       return [before, load("Gio").Menu === bare, typeof bare.prototype.append]`,
      [["__gtype__", "constructor"], true, "function"],
    ],
    [
      "it keeps one class for a struct with a GType, and none for one without",
      `const isKept = (name) => native.MakeBoxedClass(info("GLib", name)) === native.MakeBoxedClass(info("GLib", name));
       return [isKept("Bytes"), isKept("Variant"), isKept("DebugKey")]`,
      [true, true, false],
    ],
    [
      "gi.require() hands out what its cache of modules holds",
      'native.GetModuleCache().Gio = { mark: 1 }; return load("Gio").mark',
      1,
    ],
    [
      "an object's wrapper has one internal field and its own GType, and a record's has two",
      `const [menu, value] = [new (load("Gio").Menu)(), new (load("GObject").Value)()];
       return [...[menu, value, {}].map(native.System.internalFieldCount), Object.hasOwn(menu, "__gtype__")]`,
      [1, 2, 0, true],
    ],
    [
      "it gives the one wrapper of the object in a GValue",
      `const GObject = load("GObject"), menu = new (load("Gio").Menu)(), value = new GObject.Value();
       value.init(GObject.TYPE_OBJECT); value.setObject(menu);
       return native.System.convertGValue(value) === menu`,
      true,
    ],
    [
      "its record lies under the key gnode_js_object, and starts with the handle on the wrapper (with Girder)",
      `const { default: Gio } = await import("girder-gtk/gi/Gio");
       const store = Gio.ListStore.new(Gio.Application);
       store.append(new (class Kept extends Gio.Application { field = 7 })());
       gc();
       store.getItem(0).setDefault();
       return load("Gio").Application.getDefault().field`,
      7,
    ],
    [
      "its constructors take a plain V8 external, and copy, take or borrow (with Girder)",
      `const { default: GLib } = await import("girder-gtk/gi/GLib");
       const bytes = GLib.Bytes.new([1, 2, 3]);
       return [bytes instanceof load("GLib").Bytes, Number(bytes.getSize())]`,
      [true, 3],
    ],
    [
      "it tells whether a promise's callback is running",
      "await 0; return [native.IsRunningMicrotasks(), await new Promise((done) => setTimeout(() => done(native.IsRunningMicrotasks())))]",
      [true, false],
    ],
    [
      "its cairo module has a compiled Context, whose methods check their receiver",
      'try { load("cairo").Context.prototype.status.call({}) } catch (error) { return error.name }',
      "TypeError",
    ],
  ])("%s", async (_, body, expected) => {
    expect(await outcomeOf(body)).toEqual(expected);
  });
});

describe("Node", () => {
  test.each<[string, string, unknown]>([
    [
      "process._tickCallback runs the queues of ticks and promises",
      `return new Promise((done) => setTimeout(() => {
         const ran = [];
         process.nextTick(() => ran.push("tick")); queueMicrotask(() => ran.push("promise"));
         process._tickCallback();
         done([...ran]);
       }))`,
      ["tick", "promise"],
    ],
    [
      "process.abort is marked as disabled in a worker, and only there",
      `const { Worker } = require("node:worker_threads");
       const worker = new Worker('require("node:worker_threads").parentPort.postMessage("disabled" in process.abort)', { eval: true, execArgv: [] });
       return ["disabled" in process.abort, (await require("node:events").once(worker, "message"))[0]]`,
      [false, true],
    ],
    [
      "it exports the V8 symbols that the addon looks for",
      'await import("girder-gtk/gi/GLib"); return "loads"',
      "loads",
    ],
  ])("%s", async (_, body, expected) => {
    expect(await outcomeOf(body)).toEqual(expected);
  });
});

describe("the import says what does not fit:", () => {
  const failureOf = async (before: string, cwd?: string) =>
    (await runScript(`${PRELUDE}\n${before}\nawait import("girder-gtk/gi/GLib");`, cwd ? { cwd } : {})).stderr;

  test("a node-gtk that lacks a function", async () => {
    expect(await failureOf("delete native.MakeBoxedClass;")).toContain(
      "This node-gtk does not fit Girder, which is written for node-gtk 4.1.1: it lacks MakeBoxedClass.",
    );
  });

  test("another version of node-gtk", async () => {
    const cwd = tempFolder({ "package.json": JSON.stringify(manifest) });
    for (const part of ["dist", "generated/GLib.js", "build/Release/girder.node", "node_modules/node-gtk/lib"]) {
      cpSync(join(packageRoot, part), join(cwd, part), { recursive: true, filter: (path) => !path.endsWith("types") });
    }
    const original = readFileSync(join(packageRoot, "node_modules/node-gtk/package.json"), "utf8");
    writeFileSync(join(cwd, "node_modules/node-gtk/package.json"), original.replace(NODE_GTK_VERSION, "5.0.0"));
    expect(await failureOf("", cwd)).toContain("written for node-gtk 4.1.1: it is version 5.0.0.");
  });

  test("a Node that cannot run its queues on demand", async () => {
    expect(await failureOf("delete process._tickCallback;")).toContain(
      "does not fit Girder: it lacks process._tickCallback",
    );
  });
});
