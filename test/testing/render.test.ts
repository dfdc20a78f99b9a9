import { readFileSync } from "node:fs";
import { join } from "node:path";
import Gdk from "girder-gtk/gi/Gdk";
import GdkPixbuf from "girder-gtk/gi/GdkPixbuf";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { render } from "girder-gtk/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectCritical, runScript, tempFolder } from "../support/index.js";
import { box, show } from "./support.js";

function buttonThat(handler: () => unknown): Gtk.Button {
  const button = new Gtk.Button({ label: "Go" });
  button.on("clicked", handler);
  return button;
}

test("renders a window as it is, and closes it with its dialogs", async () => {
  const window = new Gtk.Window({
    title: "Main",
    child: buttonThat(() => new Gtk.Window({ title: "Extra" }).present()),
  });
  const screen = await render(window);
  expect(screen.window).toBe(window);

  await screen.click(screen.getByRole("button"));
  expect(screen.getByRole("window", { name: "Extra" })).toBeInstanceOf(Gtk.Window);
  screen.close();
  screen.close();
  expect(Gtk.Window.listToplevels()).toEqual([]);
});

test("a widget can be rendered again after close, at a given size", async () => {
  const label = new Gtk.Label({ label: "Again" });
  (await render(label)).close();
  await show(label, { width: 300, height: 120 });
  expect([label.getWidth(), label.getHeight()]).toEqual([300, 120]);
});

test("refuses what is not a widget", async () => {
  await expect(render({} as Gtk.Widget)).rejects.toThrow(/render: expected a GTK widget, a component or a window/);
});

test("a handler's exception or rejection fails the action, once", async () => {
  const error = new Error("broken");
  const thrower = buttonThat(() => {
    throw error;
  });
  const rejecter = buttonThat(() => Promise.reject(error));
  const screen = await show(box(thrower, rejecter));

  await expect(screen.click(thrower)).rejects.toBe(error);
  await expect(screen.click(rejecter)).rejects.toBe(error);
  expect(screen.getAllByRole("button")).toHaveLength(2);
});

test("an error between calls is printed, and thrown by close", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const button = buttonThat(() => {
    throw new Error("late");
  });
  const screen = await render(button);
  button.emit("clicked");

  expect(printed).toHaveBeenCalledOnce();
  expect(() => screen.close()).toThrow("late");
  expect(Gtk.Window.listToplevels()).toEqual([]);
});

test("a GTK critical fails the action", async () => {
  expectCritical("out of order");
  const fields = new GLib.Variant("a{sv}", { MESSAGE: new GLib.Variant("s", "out of order") });
  const button = buttonThat(() => GLib.logVariant("Gtk", GLib.LogLevelFlags.LEVEL_CRITICAL, fields));
  await show(new Gtk.Label());
  const screen = await show(button);
  await expect(screen.click(button)).rejects.toThrow(/^Gtk-CRITICAL: out of order$/);
});

test("a handler's exception ends a wait, even when a query inside it is the first to see it", async () => {
  const button = buttonThat(() => {
    throw new Error("broken");
  });
  const screen = await show(button);
  let attempts = 0;
  const waiting = screen.waitFor(() => {
    if (attempts++ === 0) button.emit("clicked");
    return screen.getByText("Go");
  });
  await expect(waiting).rejects.toThrow("broken");
});

test("an error that no call has thrown fails the process, which a window left open does not keep alive", async () => {
  const { status, stderr } = await runScript(`
    import Gtk from "girder-gtk/gi/Gtk";
    import { render } from "girder-gtk/testing";
    const button = new Gtk.Button().on("clicked", () => { throw new Error("unseen"); });
    await render(button);
    button.emit("clicked");`);
  expect([status, stderr]).toEqual([1, expect.stringContaining("unseen")]);
});

test("takes a picture of the window or of one widget", async () => {
  const red = GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, true, 8, 40, 30)!;
  red.fill(0xff0000ff);
  const area = new Gtk.Picture({
    paintable: Gdk.Texture.newForPixbuf(red),
    canShrink: false,
    halign: Gtk.Align.END,
    valign: Gtk.Align.START,
  });
  const screen = await show(box(new Gtk.Label({ label: "Above" }), area), { width: 200, height: 100 });
  const [whole, part] = [join(tempFolder(), "new/whole.png"), join(tempFolder(), "part.png")];

  expect(Buffer.from(await screen.screenshot(whole))).toEqual(readFileSync(whole));
  expect(Gdk.Texture.newFromFilename(whole).width).toBe(200);

  await screen.screenshot(part);
  await screen.screenshot(part, area);
  expect(GdkPixbuf.Pixbuf.newFromFile(part)?.addAlpha(false, 0, 0, 0)?.getPixels()).toEqual(red.getPixels());

  area.visible = false;
  await expect(screen.screenshot(part, area)).rejects.toThrow(/not showing/);
});

test("works under fake timers", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const check = new Gtk.CheckButton();
  const screen = await show(check);
  await screen.click(await screen.findByRole("checkbox"));
  expect(check.active).toBe(true);
});

test("works with node:test, and lets the process end", async () => {
  const { status, stdout } = await runScript(`
    import assert from "node:assert";
    import { test } from "node:test";
    import Gtk from "girder-gtk/gi/Gtk";
    import { render } from "girder-gtk/testing";
    test("types", async () => {
      const screen = await render(new Gtk.Entry());
      await screen.type(screen.getByRole("textbox"), "42");
      assert.equal(screen.getByRole("textbox").text, "42");
      screen.close();
    });`);
  expect(stdout).toMatch(/pass 1/);
  expect(status).toBe(0);
});
