import Gtk from "girder-gtk/gi/Gtk";
import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { counter } from "./counter.js";

test("each click counts", async () => {
  const screen = await render(counter());
  await screen.click(screen.getByRole("button", { name: "Count" }));
  await screen.click(screen.getByRole("button", { name: "Count" }));
  expect(screen.getByRole("textbox", { name: "Clicks", type: Gtk.Entry }).text).toBe("2");
  screen.close();
});
