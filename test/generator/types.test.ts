// The machine's own bindings under the compiler. All of it is one program, as checking the declarations takes a while.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import { findGir, searchPath } from "../../generator/locate.js";
import { DEFAULT_FOLDER, generatedNamespaces } from "../../generator/report.js";
import { packageRoot } from "../../src/package-root.js";
import { run, tempProject } from "../support/index.js";
import { escapeHatches, typeCheck, type TypeFault } from "./type-check.js";

const PRELUDE = `
import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(value: Actual) => Same<Actual, Expected>;
declare const button: Gtk.Button, label: Gtk.Label, entry: Gtk.Entry, box: Gtk.Box, window: Gtk.Window;
declare const file: Gio.File, settings: Gio.Settings, row: Adw.ActionRow;
declare class Task extends GObject.Object { done: boolean }
declare const tasks: Gio.ListStore<Task>;
`;

/** By what is tested: a line that compiles, one that must not, and the code of the error that it gives. */
const MISTAKES: Record<string, [right: string, wrong: string, code: number]> = {
  "a misspelt signal": ['button.on("clicked", () => {})', 'button.on("clikced", () => {})', 2345],
  "a signal of another class": ['label.on("copy-clipboard", () => {})', 'label.on("clicked", () => {})', 2345],
  "a signal in once": ['button.once("destroy", () => {})', 'button.once("destroyed", () => {})', 2345],
  "a signal in off": ['button.off("clicked", () => {})', 'button.off("click", () => {})', 2345],
  "a signal in connect": [
    'entry.disconnect(entry.connect("changed", () => {}))',
    'entry.connect("change", () => {})',
    2345,
  ],
  "a misspelt notify": ['button.on("notify::margin-top", () => {})', 'button.on("notify::margin-tpo", () => {})', 2345],
  "notify in camelCase": ['entry.on("notify::text", (p) => p.name)', 'entry.on("notify::marginTop", () => {})', 2345],
  "a detail": ['settings.on("changed::theme", (key) => key.length)', 'button.on("clicked::theme", () => {})', 2345],
  "the options of on": [
    'button.on("clicked", () => {}, true).on("map", () => {}, { after: true, signal: AbortSignal.abort() })',
    'button.on("clicked", () => {}, { first: true })',
    2353,
  ],
  "a write to a read-only property": ["label.marginTop = label.scaleFactor", "label.scaleFactor = 2", 2540],
  "a write to parent": ["label.parent?.show()", "label.parent = box", 2540],
  "a write to a construct-only property": ['new Gtk.Label({ cssName: "tag" })', 'label.cssName = "tag"', 2540],
  "setProperty on a read-only one": [
    'label.setProperty("can-focus", true)',
    'label.setProperty("has-focus", true)',
    2345,
  ],
  "setProperty on a construct-only one": ['label.getProperty("css-name")', 'label.setProperty("css-name", "a")', 2345],
  "setProperty with a wrong value": ['label.setProperty("xalign", 1)', 'label.setProperty("xalign", "1")', 2345],
  "a misspelt getProperty": ['label.getProperty("has-focus")', 'label.getProperty("has-fokus")', 2345],
  "a read-only property in a constructor": [
    "new Gtk.Label({ label: undefined })",
    "new Gtk.Label({ scaleFactor: 1 })",
    2353,
  ],
  "a property in a constructor that takes none": ["new Gio.Menu({})", "new Gio.Menu({ title: 1 })", 2353],
  "a missing property that is required": ['new Gio.SimpleAction({ name: "a" })', "new Gio.SimpleAction({})", 2345],
  "an abstract class": ["new Gtk.Box()", "new Gtk.Widget()", 2511],
  "new on an interface": ["label instanceof Gtk.Buildable", "new Gtk.Buildable()", 2351],
  "a member of the wrong enum": ["label.halign = Gtk.Align.FILL", "label.halign = Gtk.Orientation.HORIZONTAL", 2322],
  "a number that is no member": ["box.setOrientation(1)", "box.setOrientation(7)", 2345],
  "a member of the wrong flags": [
    "label.setStateFlags(Gtk.StateFlags.ACTIVE | Gtk.StateFlags.FOCUSED, false)",
    "label.setStateFlags(Gdk.ModifierType.SHIFT_MASK, false)",
    2345,
  ],
  "an enum for flags": ["entry.inputHints |= Gtk.InputHints.EMOJI", "entry.inputHints = Gtk.Align.END", 2322],
  "too many arguments to emit": ['button.emit("clicked")', 'button.emit("clicked", 1)', 2554],
  "too few arguments to emit": ['label.emit("activate-link", "a:b")', 'label.emit("activate-link")', 2554],
  "a wrong argument to emit": ['label.emit("mnemonic-activate", true)', 'label.emit("mnemonic-activate", "yes")', 2345],
  "a handler's wrong parameter": [
    'label.on("activate-link", (uri: string) => uri === "")',
    'label.on("activate-link", (uri: number) => uri === 0)',
    2345,
  ],
  "a handler that expects the emitter": [
    'button.on("clicked", () => 1)',
    'button.on("clicked", (b: Gtk.Button) => b)',
    2345,
  ],
  "a handler's wrong result": [
    'window.on("close-request", () => true)',
    'window.on("close-request", () => "yes")',
    2322,
  ],
  "a handler's missing results": [
    'new Gtk.SpinButton().on("input", () => [1, 2])',
    'new Gtk.SpinButton().on("input", () => {})',
    2345,
  ],
  "an unchecked result": ["label.getParent()?.show()", "label.getParent().show()", 2531],
  "an unchecked property": ["label.tooltipText?.length", "label.tooltipText.length", 18047],
  "null where C takes none": ["window.setChild(null)", "box.append(null)", 2345],
  "an object of another class": ["window.setTransientFor(new Adw.Window())", "window.setTransientFor(label)", 2345],
  "a look-alike class": [
    "label.addController(new Gtk.GestureClick())",
    "label.setLayoutManager(new Gtk.EveryFilter())",
    2345,
  ],
  "an item of another class": ["tasks.append(new Task())", "tasks.append(label)", 2345],
  "an instance for a GType": ["Gio.ListStore.new(GObject.TYPE_OBJECT)", 'Gio.ListStore.new("Task")', 2345],
  "a promise beside a callback": [
    "file.readAsync(0).then(() => {})",
    "file.readAsync(0, null, () => {}).then(() => {})",
    2339,
  ],
  "a number for a bigint result": ["file.read().skip(1) + file.read().skip(1n)", "file.read().skip(1) + 1", 2365],
  "a misspelt override": [
    "(class extends Gtk.Box { override virtual_sizeAllocate(w: number, h: number, b: number) { super.virtual_sizeAllocate(w, h, b); } })",
    "(class extends Gtk.Box { override virtual_sizeAlocate() {} })",
    4117,
  ],
  "an override with a wrong result": [
    "(class extends Gtk.Box { override virtual_contains(x: number, y: number) { return x > y; } })",
    "(class extends Gtk.Box { override virtual_contains(x: number) { return x; } })",
    2416,
  ],
  "a misspelt signal inside a subclass": [
    '(class extends Gtk.Button { start() { this.on("clicked", () => this.emit("activate")); } })',
    '(class extends Gtk.Button { start() { this.on("clicket", () => {}); } })',
    2345,
  ],
};

/** By expression, its exact type. */
const TYPES: Record<string, string> = {
  'label.getProperty("has-focus")': "boolean",
  'label.getProperty("root")': "Gtk.Root | null",
  "label.hasFocus()": "boolean",
  "label.cssClasses": "string[]",
  "label.label": "string",
  "row.title": "string",
  'label.emit("activate-link", "")': "boolean",
  'button.on("clicked", () => {})': "Gtk.Button",
  "label.measure(0, -1)": "[minimum: number, natural: number, minimumBaseline: number, naturalBaseline: number]",
  "file.loadContents(null)[1]": "Uint8Array",
  "GLib.Bytes.new([1, 2]).getSize()": "bigint",
  "GLib.getMonotonicTime()": "bigint",
  "file.readAsync(0, AbortSignal.abort())": "Promise<Gio.FileInputStream>",
  "file.readAsync(0, new Gio.Cancellable())": "Promise<Gio.FileInputStream>",
  "file.loadContentsAsync()": "Promise<ReturnType<Gio.File['loadContentsFinish']>>",
  "Gio.busGet(Gio.BusType.SESSION)": "Promise<Gio.DBusConnection>",
  "new Gio.Application().runAsync()": "Promise<number>",
  "Gio.ListStore.new(Task)": "Gio.ListStore<Task>",
  "new Gio.ListStore({ itemType: Task })": "Gio.ListStore<Task>",
  "Gio.ListStore.new(Gio.File).getItem(0)": "Gio.File | null",
  "[...Gtk.MultiSelection.new(tasks)]": "Task[]",
  "[...new Gtk.StringList()]": "Gtk.StringObject[]",
  "[...box.observeChildren()]": "Gtk.Widget[]",
  "Gtk.Button.newWithLabel('')": "Gtk.Button",
  "((o: GObject.Object) => (o instanceof Gtk.Editable ? o.text : null))(entry)": "string | null",
  "Gtk.License.GPL_3_0 + Gdk.KEY_0 + Gtk.MAJOR_VERSION": "number",
};

const folder = join(packageRoot, ".cache", `types-${process.pid}`);
const editor = join(import.meta.dirname, "fixtures/editor.ts");
const idioms = join(import.meta.dirname, "fixtures/idioms.ts");
const declarations = generatedNamespaces().map((id) => join(DEFAULT_FOLDER, `${id.split("-")[0]}.d.ts`));
const sources = {
  right: Object.values(MISTAKES).map(([right]) => right),
  wrong: Object.values(MISTAKES).map(([, wrong]) => wrong),
  types: Object.entries(TYPES).map(([value, type]) => `exactly<${type}>()(${value}) satisfies true`),
};
let faults: TypeFault[];

function faultsOn(name: keyof typeof sources, index: number): TypeFault[] {
  return faults.filter(({ file, line }) => file.endsWith(`/${name}.ts`) && line === PRELUDE.split("\n").length + index);
}

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  const files = Object.entries(sources).map(([name, lines]) => {
    writeFileSync(join(folder, `${name}.ts`), PRELUDE + lines.map((line) => `${line};\n`).join(""));
    return join(folder, `${name}.ts`);
  });
  faults = typeCheck([...files, editor, idioms, ...declarations]);
  rmSync(folder, { recursive: true });
}, 400_000);

test("the declarations and ordinary programs pass --strict", () => {
  expect(declarations.length).toBeGreaterThan(10);
  const isOnTestedLine = ({ file, line }: TypeFault) => file.startsWith(".cache") && line >= PRELUDE.split("\n").length;
  expect(faults.filter((fault) => !isOnTestedLine(fault))).toEqual([]);
});

test("the declarations have no any, and silence nothing", () => {
  expect(escapeHatches("// @ts-ignore\ndeclare const a: Array<any>;")).toHaveLength(2);
  expect(declarations.flatMap((file) => escapeHatches(readFileSync(file, "utf8")))).toEqual([]);
});

test("the ordinary program runs", async () => {
  const { stdout, stderr } = await run(process.execPath, ["--import", "tsx", editor]);
  expect(stdout, stderr).toBe("save\nstatus 0\n");
});

describe("does not compile:", () => {
  test.each(Object.entries(MISTAKES).map(([name, [, , code]], index) => ({ name, code, index })))(
    "$name",
    ({ code, index }) => {
      expect(faultsOn("right", index)).toEqual([]);
      expect(faultsOn("wrong", index)).toMatchObject([{ code }]);
    },
  );
});

test.each(Object.keys(TYPES).map((value, index) => [value, index] as const))("the type of %s", (_, index) => {
  expect(faultsOn("types", index)).toEqual([]);
});

test.runIf(findGir("Gtk-3.0", searchPath()))("the declarations of GTK 3 pass --strict too", async () => {
  const cwd = tempProject();
  await generate({ cwd, namespaces: ["Gtk-3.0"], out: "gi", force: true });
  expect(typeCheck([join(cwd, "gi/Gtk.d.ts")])).toEqual([]);
});
