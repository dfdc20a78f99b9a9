import Gtk from "girder-gtk/gi/Gtk";
import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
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
