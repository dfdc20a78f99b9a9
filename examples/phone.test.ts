// Every example that is made of components fits a phone's screen.
import { Window, type Component } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { render } from "girder-gtk/testing";
import { loadStylesheet } from "girder-gtk/ui";
import { expect, onTestFinished, test } from "vitest";
import { tasksWindow } from "./7guis/window.js";
import { rainfall } from "./animated-canvas/rainfall.js";
import { counter } from "./counter/counter.js";
import { mixer } from "./dial/mixer.js";
import { gallery } from "./gallery/gallery.js";
import { browser } from "./million-rows/browser.js";
import { makeParcels } from "./million-rows/parcels.js";

const PHONE = { width: 360, height: 640 };

/** The widgets that show, and reach past a side of the window. */
function cutOff(widget: Gtk.Widget, window: Gtk.Window): string[] {
  if (!widget.getMapped()) return [];
  const bounds = widget.computeBounds(window)[1];
  // A title bar overlaps its window's border by a pixel.
  const isOutside = bounds.getX() < -1 || bounds.getX() + bounds.getWidth() > PHONE.width;
  if (isOutside && widget !== window) return [widget.cssName];
  return [...widget].flatMap((child) => cutOff(child, window));
}

async function onPhone(subject: Component) {
  const screen = await render(subject instanceof Window ? subject : new Window().set(subject), PHONE);
  onTestFinished(screen.close);
  const { window } = screen;
  const fits = (): void =>
    expect([window.getWidth() <= PHONE.width, window.getHeight() <= PHONE.height, cutOff(window, window)]).toEqual([
      true,
      true,
      [],
    ]);
  fits();
  return { screen, fits };
}

test.each(Object.entries({ counter, mixer, rainfall, browser: () => browser(makeParcels(1000), false) }))(
  "%s",
  async (_name, make) => {
    await onPhone(make());
  },
);

test("the gallery", async () => {
  loadStylesheet(new URL("gallery/style.css", import.meta.url));
  await onPhone(gallery());
});

test("each of the 7GUIs", async () => {
  const { screen, fits } = await onPhone(tasksWindow());
  for (const task of ["Temperature Converter", "Flight Booker", "Timer", "CRUD", "Circle Drawer", "Cells"]) {
    await screen.selectOption(screen.getByRole("combobox", { name: "Task" }), task);
    fits();
  }
  screen.getByRole("img", { name: "Sheet" });
});
