import { DrawContext } from "girder-gtk";
import { render } from "girder-gtk/testing";
import { expect, test, vi } from "vitest";
import { rainfall } from "./rainfall.js";

test("the chart glides to the chosen climate", async () => {
  const setColor = vi.spyOn(DrawContext.prototype, "setColor");
  const screen = await render(rainfall());
  expect(screen.getByText("1614 mm a year")).toBeTruthy();
  await screen.click(screen.getByText("Desert"));
  await screen.findByText("254 mm a year", { timeout: 10_000 });
  await screen.waitFor(() => expect(setColor).toHaveBeenLastCalledWith("#e66100"));
  const barColors = new Set(
    setColor.mock.calls.map(([color]) => String(color)).filter((color) => !color.startsWith("#8a8a8a")),
  );
  expect(barColors.size).toBeGreaterThan(2);
  expect(screen.getByRole("img", { name: "Monthly rainfall: Desert" })).toBeTruthy();
  screen.close();
});
