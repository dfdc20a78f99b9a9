import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { onHandlerError } from "girder-gtk/runtime";
import { expect, test, vi } from "vitest";
import { runScript } from "../../support/index.js";
import { collect, countAlive, faultOf, handlerErrors, importing } from "../support.js";

test("handlers get the signal's arguments, and not the emitter", () => {
  const list = Gtk.StringList.new(["a"]);
  const handler = vi.fn();
  list.on("items-changed", handler).splice(0, 1, ["b", "c"]);
  expect(handler.mock.calls).toEqual([[0, 1, 2]]);
});

test("on, once, off, connect and disconnect", () => {
  const button = new Gtk.Button();
  const seen: string[] = [];
  const removed = () => void seen.push("removed");
  button.on("clicked", () => void seen.push("after"), true);
  button.once("clicked", () => void seen.push("once"));
  button.on("clicked", removed).off("clicked", removed).once("clicked", removed).off("clicked", removed);
  const id = button.connect("clicked", () => void seen.push("connected"));
  button.emit("clicked");
  button.disconnect(id);
  button.disconnect(id);
  button.emit("clicked");
  expect(seen).toEqual(["once", "connected", "after", "after"]);
});

test("an AbortSignal disconnects", () => {
  const button = new Gtk.Button();
  const controller = new AbortController();
  const handler = vi.fn();
  button.on("clicked", handler, { signal: controller.signal });
  button.emit("clicked");
  controller.abort();
  button.on("clicked", handler, { signal: controller.signal });
  button.emit("clicked");
  expect(handler).toHaveBeenCalledOnce();
});

test("notify:: names a property", () => {
  const label = new Gtk.Label();
  const seen: string[] = [];
  label.on("notify::margin-top", (pspec) => void seen.push(pspec.name));
  label.marginTop = 1;
  label.marginTop = 1;
  label.marginEnd = 1;
  expect(seen).toEqual(["margin-top"]);
  expect(faultOf(() => label.on("notify::lable" as never, (() => {}) as never))).toMatch(/no property "lable"/);
});

test("an unknown signal, a wrong handler and wrong arguments are TypeErrors", () => {
  const button = new Gtk.Button() as unknown as Record<"on" | "emit", (...args: unknown[]) => void>;
  expect(faultOf(() => button.on("clickd", () => {}))).toBe(
    'TypeError: Gtk.Button has no signal "clickd". Did you mean "clicked"?',
  );
  expect(faultOf(() => button.on("clicked"))).toMatch(
    /^TypeError: Gtk.Button::clicked: the handler must be a function/,
  );
  expect(faultOf(() => button.emit("mnemonic-activate"))).toMatch(
    /^TypeError: .*mnemonic-activate.* must be a boolean/,
  );
});

test("a result is ignored where the signal has none, and passed on where it has", () => {
  const errors = handlerErrors();
  const button = new Gtk.Button();
  let count = 0;
  button.on("clicked", () => count++).on("mnemonic-activate", (cycling) => cycling);
  expect([button.emit("clicked"), button.emit("mnemonic-activate", true), count]).toEqual([undefined, true, 1]);
  expect(errors).toEqual([]);
});

test("a handler that throws, rejects or returns the wrong type is reported, and the others run", async () => {
  const errors = handlerErrors();
  const action = new Gio.SimpleAction({ name: "go" });
  const last = vi.fn();
  action.on("activate", () => {
    throw new Error("thrown");
  });
  action.on("activate", () => Promise.reject(new Error("rejected"))).on("activate", last);
  action.activate(null);
  new Gtk.Switch().on("state-set", () => "yes" as never).setActive(true);
  GLib.idleAdd(GLib.PRIORITY_DEFAULT, () => {
    throw new Error("idle");
  });
  await vi.waitFor(() => expect(errors).toHaveLength(4));
  expect(errors.map(({ message }) => message).sort()).toEqual([
    'Gtk.Switch::state-set: the result must be a boolean, got "yes"',
    "idle",
    "rejected",
    "thrown",
  ]);
  expect(last).toHaveBeenCalledOnce();
});

test("onHandlerError returns the function that restores the earlier reporting", () => {
  const outer = handlerErrors();
  const inner: unknown[] = [];
  const button = new Gtk.Button().on("clicked", () => JSON.parse("{"));
  const restore = onHandlerError((error) => inner.push(error));
  button.emit("clicked");
  restore();
  button.emit("clicked");
  expect([inner.length, outer.length]).toEqual([1, 1]);
});

test("by default the error is printed with its stack, and the program goes on", async () => {
  const { status, stdout, stderr } = await runScript(`${importing("Gtk")}
    new Gtk.Button().on("clicked", function onClicked() { throw new Error("oops"); }).emit("clicked");
    console.log("went on");`);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "went on\n" });
  expect(stderr).toMatch(/Error: oops\n\s+at .*onClicked/);
});

test("handlers that emit each other for ever end in a reported RangeError", async () => {
  const { status, stdout } = await runScript(`${importing("Gtk")}
    import { onHandlerError } from "girder-gtk/runtime";
    const names = new Set();
    onHandlerError((error) => names.add(error.name));
    const button = new Gtk.Button();
    button.on("clicked", () => button.emit("clicked")).emit("clicked");
    setTimeout(() => console.log(...names), 20);`);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "RangeError\n" });
});

test("a handler that changes a text buffer hands its iterator back", () => {
  const buffer = new Gtk.TextBuffer();
  buffer.on("insert-text", (position, text) => void (text === "(" && buffer.insert(position, ")", -1)), true);
  buffer.insert(buffer.getEndIter(), "(", -1);
  expect(buffer.text).toBe("()");
});

test("an object that has emitted a burst of signals is freed like any other", async () => {
  let calls = 0;
  const references = Array.from({ length: 10 }, () => {
    const adjustment = new Gtk.Adjustment({ upper: 1000 }).on("value-changed", () => void calls++);
    for (let value = 1; value <= 100; value++) adjustment.setValue(value);
    return new WeakRef(adjustment);
  });
  await collect();
  expect([calls, countAlive(references) <= 1]).toEqual([1000, true]);
});
