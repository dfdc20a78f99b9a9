// A real drag, by xdotool, of plain values.
import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, onTestFinished, test, vi } from "vitest";
import { useOwnDisplay, xdotool } from "../../components/real-input.js";

useOwnDisplay();

type Content = Parameters<typeof Gdk.ContentProvider.newForValue>[0];
const PATIENCE = { timeout: 20_000 };

/** Drags from the left half of a window to its right half, which takes this type. */
async function dropped(content: Content, type: Parameters<typeof Gtk.DropTarget.new>[0]): Promise<GObject.Value> {
  const source = new Gtk.DragSource({ actions: Gdk.DragAction.COPY });
  source.on("prepare", () => Gdk.ContentProvider.newForValue(content));
  const target = Gtk.DropTarget.new(type, Gdk.DragAction.COPY);
  const seen: { value?: GObject.Value; entered?: true } = {};
  target.on("motion", () => ((seen.entered = true), Gdk.DragAction.COPY));
  target.on("drop", (value) => ((seen.value = GObject.Value.of(value.unpack(), type)), true));
  const box = new Gtk.Box({ homogeneous: true });
  for (const controller of [source, target]) {
    const half = new Gtk.Label({ label: "half" });
    half.addController(controller);
    box.append(half);
  }
  const window = new Gtk.Window({ child: box, decorated: false, defaultWidth: 400, defaultHeight: 200 });
  onTestFinished(() => window.destroy());
  window.present();
  await vi.waitUntil(() => box.getWidth() > 0, PATIENCE);
  await xdotool("sleep", 0.3, "mousemove", 100, 100, "sleep", 0.1, "mousedown", 1, "sleep", 0.2);
  let step = 0;
  await vi.waitUntil(
    async () => (await xdotool("mousemove", Math.min(300, 100 + ++step * 25), 100 + (step % 2)), seen.entered),
    PATIENCE,
  );
  await xdotool("sleep", 0.2, "mouseup", 1);
  return vi.waitUntil(() => seen.value, PATIENCE);
}

test("text", async () => {
  expect((await dropped("note", GObject.TYPE_STRING)).unpack("string")).toBe("note");
});

test("a row, on a target for its parent class", async () => {
  const row = new Adw.ActionRow();
  expect((await dropped(row, Gtk.ListBoxRow)).unpack(Adw.ActionRow)).toBe(row);
});

test("a file, on a target for a list of files", async () => {
  const value = await dropped(Gio.File.newForPath(import.meta.filename), Gdk.FileList);
  expect(
    value
      .unpack(Gdk.FileList)
      .getFiles()
      .map((file) => file.getPath()),
  ).toEqual([import.meta.filename]);
});
