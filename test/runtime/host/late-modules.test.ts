// Girder starts with none of node-gtk's modules. One that is built afterwards must change nothing of Girder's.
import { expect, test } from "vitest";
import { runScript } from "../../support/index.js";

async function outcomeOf(body: string): Promise<unknown> {
  const { stdout, stderr } = await runScript(`
    import { createRequire } from "node:module";
    import Gio from "girder-gtk/gi/Gio";
    import GObject from "girder-gtk/gi/GObject";
    import Gtk from "girder-gtk/gi/Gtk";
    const require = createRequire(import.meta.url);
    const failure = (call) => { try { call() } catch (error) { return error.message } };
    console.log(JSON.stringify(await (async () => {${body}})()));`);
  return stdout ? JSON.parse(stdout) : stderr;
}

test("a window comes up with none of node-gtk's JavaScript but its loader", async () => {
  const loaded = await outcomeOf(`
    const window = new Gtk.Window({ child: new Gtk.Button({ label: "Go" }) });
    window.present();
    void [Gtk.MAJOR_VERSION, Gtk.EVENT_STOP, GObject.TYPE_STRING, window.getFrameClock()];
    return Object.keys(require.cache).filter((path) => /node-gtk.*\\.js$/.test(path)).map((path) => path.split("/").at(-1));`);
  expect(loaded).toEqual(["native.js"]);
});

test("classes keep Girder's members, and serve gi.require() too", async () => {
  const outcome = await outcomeOf(`
    const label = new Gtk.Label({ label: "early" });
    const members = () => [Gtk.Label.prototype.setText, Gtk.Widget.prototype.addCssClass, label.getBuildableId, label.on];
    const before = members();
    const Plain = require("node-gtk").require("Gtk", "4.0");
    const box = new Plain.Box();
    box.append(label);
    return [
      members().map((member, index) => member === before[index]),
      [label instanceof Plain.Label, box.getFirstChild() === label, new Plain.Label({ label: "late" }).getText()],
      failure(() => (label.marginTop = -4)),
    ];`);
  expect(outcome).toEqual([
    [true, true, true, true],
    [true, true, "late"],
    "Gtk.Label.marginTop must be between 0 and 32767, got -4",
  ]);
});

test.each([
  ["a class's method", "const menu = new Gio.Menu(); return menu.ref() === menu"],
  ["a method of node-gtk's own", "const box = new Gtk.Box(); return box.containsChild(box)"],
  ["an interface's method", 'return typeof new Gtk.ListStore().refNode === "function"'],
  [
    "a function",
    'return typeof GObject.typeClassRef === "function" || typeof GObject.signalHandlersDestroy === "function"',
  ],
])("%s that the bindings leave out is within reach", async (_, body) => {
  expect(await outcomeOf(body)).toBe(true);
});

test("a namespace lists its names before any is touched, and takes assignments", async () => {
  const outcome = await outcomeOf(`
    const names = Object.keys(Gtk);
    Gtk.Label = 1;
    Gtk.mine = 2;
    return [["Button", "init", "MAJOR_VERSION", "TickCallback"].map((name) => names.includes(name)), "Box" in Gtk, Gtk.Label, Gtk.mine];`);
  expect(outcome).toEqual([[true, true, true, false], true, 1, 2]);
});
