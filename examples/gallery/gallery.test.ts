import { readFileSync } from "node:fs";
import { join } from "node:path";
import Gtk from "girder-gtk/gi/Gtk";
import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { run, tempFolder } from "../../test/support/index.js";
import { gallery } from "./gallery.js";

test("its parts are bound to each other", async () => {
  const screen = await render(gallery());
  const name = screen.getByRole("textbox", { name: "Name", type: Gtk.Entry });
  await screen.clear(name);
  await screen.type(name, "Zoë");
  expect(screen.queryByText("Hello, Zoë!")).not.toBeNull();

  await screen.click(screen.getByRole("button", { name: "Fill" }));
  await screen.findByText("100%");
  await screen.click(screen.getByRole("button", { name: "Open" }));
  await screen.findByText("From Grace");
  screen.close();
});

test("--screenshot saves a picture and ends", async () => {
  const file = join(tempFolder({}), "gallery.png");
  const { status } = await run(process.execPath, ["--import", "tsx", "examples/gallery/main.ts", "--screenshot", file]);
  expect([status, readFileSync(file).toString("latin1", 1, 4)]).toEqual([0, "PNG"]);
});
