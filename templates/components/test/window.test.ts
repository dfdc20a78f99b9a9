import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { settings } from "../src/app.js";
import { mainWindow } from "../src/window.js";

test("greets by name", async () => {
  const screen = await render(mainWindow());
  await screen.type(screen.getByRole("textbox"), "Ada");
  await screen.click(screen.getByRole("button", { name: "Greet" }));
  expect(screen.queryByText("Hello, Ada!")).not.toBeNull();
  // A test's settings are in memory, and start from their defaults.
  expect(settings.get("name")).toBe("Ada");
  screen.close();
});
