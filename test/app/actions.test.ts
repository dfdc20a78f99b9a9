import { setTimeout as sleep } from "node:timers/promises";
import { render } from "girder-gtk/testing";
import { DataWrapper, ListWrapper, Window, textField } from "girder-gtk";
import { addActions, keepState } from "girder-gtk/app";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { onHandlerError } from "girder-gtk/runtime";
import { expect, onTestFinished, test, vi } from "vitest";

const newApp = (): Gtk.Application => new Gtk.Application({ flags: Gio.ApplicationFlags.NON_UNIQUE });

test("an application gets actions, their parameters and their accelerators", () => {
  const app = newApp();
  const [quit, go] = [vi.fn(), vi.fn()];
  const actions = addActions(app, {
    quit: { accelerator: ["<Control>q", "F4"], activate: quit },
    go: { parameter: "(si)", activate: go },
    off: { enabled: false, activate: quit },
  });
  for (const action of [actions.quit, actions.off]) action.activate(null);
  actions.go.activate(new GLib.Variant("(si)", ["a", 1]));
  expect([quit.mock.calls, go.mock.calls]).toEqual([[[]], [[["a", 1]]]]);
  expect(app.lookupAction("quit")).toBe(actions.quit);
  expect(app.getAccelsForAction("app.quit")).toEqual(["<Control>q", "F4"]);
});

test("a state is bound both ways", () => {
  const [wrap, side, zoom] = [DataWrapper.of(false), DataWrapper.of("left"), DataWrapper.of(1)];
  const seen: boolean[] = [];
  const app = newApp();
  const actions = addActions(app, {
    wrap: { state: wrap, activate: () => seen.push(wrap.get()) },
    side: { state: side, enabled: wrap },
    zoom: { state: zoom, parameter: "i" },
    large: { state: zoom.map((value) => value > 2) },
  });
  expect(actions.side.enabled).toBe(false);
  actions.wrap.activate(null);
  actions.side.activate(new GLib.Variant("s", "right"));
  actions.zoom.changeState(new GLib.Variant("i", 3));
  actions.large.activate(null);
  expect([wrap.get(), side.get(), zoom.get(), seen]).toEqual([true, "right", 3, [true]]);
  side.set("top");
  actions.wrap.setState(new GLib.Variant("b", false));
  expect(Object.values(actions).map((action) => action.getState()?.unpack())).toEqual([false, "top", 3, true]);
  expect(wrap.get()).toBe(false);
});

test.each([
  ["an application window", () => new Gtk.ApplicationWindow({ child: new Gtk.Entry() })],
  ["a plain window", () => new Gtk.Window({ child: new Gtk.Entry() })],
  ["a window of components", () => new Window().set(textField({}))],
])("%s has its keys with no application, and an action replaces one of its name", async (_, make) => {
  const window = make();
  const [old, save, enabled] = [vi.fn(), vi.fn(), DataWrapper.of(true)];
  addActions(window, { save: { accelerator: "F2", activate: old } });
  addActions(window, { save: { accelerator: "<Control>a", activate: save, enabled } });
  using screen = await render(window);
  globalThis.gc?.();
  for (const keys of ["F2", "<Control>a"]) await screen.press(keys);
  screen.getByRole("textbox").activateAction("win.save", null);
  enabled.set(false);
  await screen.press("<Control>a");
  expect([old.mock.calls.length, save.mock.calls.length]).toEqual([0, 2]);
});

test("a window in an application runs an action once for its key", async () => {
  const application = newApp();
  application.register(null);
  const window = new Gtk.ApplicationWindow({ application });
  const save = vi.fn();
  addActions(window, { save: { accelerator: "<Control>s", activate: save } });
  using screen = await render(window);
  await screen.press("<Control>s");
  expect([save.mock.calls.length, application.getAccelsForAction("win.save")]).toEqual([1, ["<Control>s"]]);
});

test("a rejection is reported", async () => {
  const report = vi.fn();
  onTestFinished(onHandlerError(report));
  const app = newApp();
  addActions(app, { fail: { activate: () => Promise.reject(new Error("late")) } }).fail.activate(null);
  await vi.waitFor(() => expect(report.mock.calls[0]?.[0]).toMatchObject({ message: "late" }));
});

test.each([Gtk.Window, Gtk.ApplicationWindow])(
  "a closed window is freed, though a wrapper outlives it: %#",
  async (Class) => {
    const shared = DataWrapper.of(true);
    const windows = Array.from({ length: 20 }, () => {
      const window = new Class();
      addActions(window, {
        close: { accelerator: "F2", enabled: shared, state: shared, activate: () => window.close() },
      });
      window.destroy();
      return new WeakRef(window);
    });
    for (let round = 0; round < 10; round++) {
      await sleep(20);
      globalThis.gc?.();
    }
    shared.set(false);
    expect(windows.filter((window) => window.deref()).length).toBeLessThanOrEqual(1);
  },
);

test.each([
  [{ "a b": {} }, /"a b": a name has only/],
  [{ a: () => {} }, /"a" must be an object, such as \{ activate \}/],
  [{ a: { acelerator: "F2" } }, /no field "acelerator"\. Did you mean "accelerator"/],
  [{ a: { accelerator: "<Contrl>s" } }, /"a"\.accelerator: "<Contrl>s" is not an accelerator/],
  [{ a: { accelerator: "F2", parameter: "s" } }, /cannot give the action its parameter/],
  [{ a: { parameter: "z" } }, /parameter must be a variant signature/],
  [{ a: { state: true } }, /state must be a DataWrapper/],
  [{ a: { state: DataWrapper.of([1]) } }, /Give its variant signature/],
  [{ a: { state: DataWrapper.of(1), parameter: "s" } }, /"a"\.state: value must be a string/],
  [{ a: { enabled: 1 } }, /enabled must be a boolean or a wrapper/],
])("a mistake adds no action: %#", (actions, message) => {
  const app = newApp();
  expect(() => Reflect.apply(addActions, undefined, [app, { good: {}, ...actions }])).toThrow(message);
  expect(app.lookupAction("good")).toBeNull();
});

test("outside girder dev, keepState only returns what it is given", () => {
  const [count, list] = [DataWrapper.of(1), ListWrapper.of([1])];
  expect(keepState("count", count)).toBe(count);
  expect(keepState("list", list)).toBe(list);
  expect(keepState("count", DataWrapper.of(2)).get()).toBe(2);
  expect(() => Reflect.apply(keepState, undefined, ["a", count.map(String)])).toThrow(/derived/);
});
