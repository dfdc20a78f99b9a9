import { setTimeout as sleep } from "node:timers/promises";
import {
  DataWrapper,
  Timer,
  Window,
  column,
  component,
  label,
  menu,
  menuBar,
  menuItem,
  menuSeparator,
  runEventLoop,
  stepEventLoop,
} from "girder-gtk";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test, vi } from "vitest";
import { runScript } from "../support/index.js";
import { boundsOf, descendants, eventually, painted, reported, show } from "./support.js";

describe("Window", () => {
  test("has a title, a size and one content", async () => {
    const [title, first, second] = [DataWrapper.of("One"), label(), label()];
    const window = new Window({ title }).setPreferredSize(320, 200).set(first).set(second).show();
    await painted(window);
    window.setTitle("Two");
    expect([title.get(), window.gtk.title, second.getWidth(), second.getHeight()]).toEqual(["Two", "Two", 320, 200]);
    expect([first.gtk.getParent(), second.getParent()]).toEqual([null, null]);
    expect(() => column({}, [second])).toThrow(/already has a parent/);
    second.deinit();
    expect([window.content, window.gtk.child]).toEqual([null, null]);
    expect(() => window.setPreferredSize(-1, 1)).toThrow(RangeError);
    window.close();
  });

  test.each([
    ["close()", (window: Window) => window.show().close()],
    ["close() before it shows", (window: Window) => window.close()],
    ["GTK's close", (window: Window) => window.show().gtk.close()],
    ["GTK's destroy", (window: Window) => window.show().gtk.destroy()],
    ["GTK's destroy before it shows", (window: Window) => window.gtk.destroy()],
  ])("deinits its components on %s", (_how, close) => {
    const [inner, titled] = [label(), label()];
    const window = new Window().set(column({}, [inner]));
    window.gtk.setTitlebar(new Gtk.HeaderBar({ titleWidget: titled.gtk }));
    close(window);
    expect([inner.isDeinited, titled.isDeinited, Gtk.Window.listToplevels().length]).toEqual([true, true, 0]);
    expect(() => window.show()).toThrow(/after deinit/);
    window.close();
  });

  test("stays open when a handler refuses to close it", async () => {
    const window = new Window({ on: { "close-request": () => true } }).show();
    window.close();
    expect(window.isDeinited).toBe(false);
    window.deinit();
  });

  test("closes a dialog with its parent", () => {
    const parent = new Window().show();
    const dialog = new Window({ parent, modal: true }).show();
    expect(dialog.gtk.transientFor).toBe(parent.gtk);
    parent.close();
    expect(dialog.isDeinited).toBe(true);
  });

  test("belongs to an app's own Gtk.Application", async () => {
    const { stdout, status } = await runScript(`
      import { Window, label } from "girder-gtk";
      import Gtk from "girder-gtk/gi/Gtk";
      const application = new Gtk.Application();
      application.on("activate", () => {
        const window = new Window({ application }).set(label()).show();
        console.log(application.getWindows()[0] === window.gtk);
        setTimeout(() => window.close(), 50);
      });
      console.log(await application.runAsync([]));`);
    expect([stdout, status]).toEqual(["true\n0\n", 0]);
  });
});

describe("the event loop", () => {
  test("runs until the last window has closed", async () => {
    await runEventLoop();
    const [first, second] = [new Window().show(), new Window()];
    const done = vi.fn();
    const loop = runEventLoop().then(done);
    first.close();
    second.show();
    await sleep(30);
    expect([done.mock.calls.length, stepEventLoop()]).toEqual([0, true]);
    second.close();
    await loop;
    expect(stepEventLoop()).toBe(false);
  });

  test("steps through what is pending", () => {
    const idle = vi.fn(() => false);
    for (const priority of [GLib.PRIORITY_DEFAULT, GLib.PRIORITY_LOW]) GLib.idleAdd(priority, idle);
    stepEventLoop();
    expect(idle).toHaveBeenCalledTimes(2);
    const endless = GLib.idleAdd(GLib.PRIORITY_LOW, () => true);
    stepEventLoop();
    GLib.sourceRemove(endless);
  });

  test("waits for a window that is shown just after, and for plain ones", async () => {
    const done = vi.fn();
    const loop = runEventLoop().then(done);
    const [own, plain] = [new Window().show(), new Gtk.Window({ visible: true })];
    await sleep(30);
    own.close();
    await sleep(30);
    expect(done).not.toHaveBeenCalled();
    plain.close();
    await loop;
  });

  test.each(["new Window().show()", "new Gtk.Window({ visible: true })"])(
    "keeps a process alive for %s",
    async (make) => {
      const { stdout, status } = await runScript(`
      import { Timer, Window, runEventLoop } from "girder-gtk";
      import Gtk from "girder-gtk/gi/Gtk";
      const window = ${make};
      let ticks = 0;
      new Timer(20, () => ++ticks === 3 && window.close());
      await runEventLoop();
      console.log(ticks >= 3);`);
      expect([stdout, status]).toEqual(["true\n", 0]);
    },
  );

  test("has no timer and no frames while nothing moves", async () => {
    const content = label({ text: "still" });
    content.addResizeHandler(() => {});
    const window = await show(content);
    await sleep(300);
    const clock = window.gtk.getFrameClock()!;
    const frame = clock.getFrameCounter();
    await sleep(200);
    expect(clock.getFrameCounter()).toBe(frame);
  });
});

test("a Timer repeats, through errors, until it is stopped", async () => {
  const errors = reported();
  const timer = new Timer(1, (self) => {
    if (errors.length === 2) return self.stop();
    throw new Error("tick");
  });
  await eventually(() => expect(timer.running).toBe(false));
  expect(errors).toEqual(["tick", "tick"]);
  timer.deinit();
  expect(() => timer.start()).toThrow(/after deinit/);
  expect(() => new Timer(-1, () => {})).toThrow(RangeError);
});

test("a Timer keeps a process with no window alive", async () => {
  const { stdout } = await runScript(`
    import { Timer } from "girder-gtk";
    new Timer(30, (timer) => console.log("tick", timer.stop()));`);
  expect(stdout).toMatch(/^tick/);
});

test("closing any window that is a component deinits what is in it", () => {
  const child = label();
  component(Gtk.Window, { child, visible: true }).gtk.close();
  expect(child.isDeinited).toBe(true);
});

describe("a menu bar", () => {
  const labelsIn = (widget: Gtk.Widget): string[] =>
    descendants(widget).flatMap((one) => (one instanceof Gtk.Label && one.getText() ? [one.getText()] : []));

  test("sits above the content, and can be taken away", async () => {
    const content = label();
    const bar = menuBar([menu({ label: "_File" }, [])]);
    const window = await show(content);
    await painted(window.setMenuBar(bar));
    expect(boundsOf(content)).toEqual([0, bar.getHeight(), 400, 300 - bar.getHeight()]);
    await painted(window.setMenuBar(null));
    expect(content.getHeight()).toBe(300);
  });

  test("shows plain labels, which can be bound", async () => {
    const [title, undo] = [DataWrapper.of("_Edit"), DataWrapper.of("<b>Undo</b> & co")];
    const items = [menuItem({ label: undo }), menuSeparator(), menu({ label: "More" }, [menuItem({ label: "a__b" })])];
    const bar = menuBar([menu({ label: title }, items)]);
    const window = (await show(label())).setMenuBar(bar);
    expect(labelsIn(bar.gtk)).toEqual(expect.arrayContaining(["Edit", "<b>Undo</b> & co", "More", "a_b"]));
    undo.set("Redo");
    title.set("Change");
    expect(labelsIn(bar.gtk)).toEqual(expect.arrayContaining(["Change", "Redo"]));
    window.close();
    expect(() => undo.set("after")).not.toThrow();
  });

  test("refuses wrong entries", () => {
    const item = menuItem({ label: "One" });
    menu({ label: "First" }, [item]);
    expect(() => menu({ label: "Second" }, [item])).toThrow(/"One" already has a parent/);
    expect(() => menuBar([item as never])).toThrow(/must be a menu/);
    expect(() => menuItem({ label: "x", accelerator: "Ctrl+S" })).toThrow(/not an accelerator/);
    expect(() => menuItem({ label: "x", onclick: () => {} } as never)).toThrow(/Did you mean "onClick"/);
  });
});
