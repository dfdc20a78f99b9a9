import { DataWrapper } from "girder-gtk";
import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { Dial } from "./dial.js";
import { mixer } from "./mixer.js";

test("the pointer, the wheel and the keys turn the dial, within its range", async () => {
  const level = DataWrapper.of(0);
  const screen = await render(new Dial("Level", level, "#3584e4"), { width: 200, height: 200 });
  const dial = screen.getByRole("slider", { name: "Level" });
  await screen.drag(dial, { x: 20, y: 100 }, { x: 100, y: 20 });
  expect(level.get()).toBe(50);
  await screen.hover(dial, { x: 180, y: 100 });
  await screen.scroll(dial, { dy: -2 });
  expect(level.get()).toBe(60);
  await screen.press("Down");
  expect(level.get()).toBe(59);
  await screen.press("End");
  expect(level.get()).toBe(100);
  screen.close();
});

test("Flatten brings the dials back to the middle", async () => {
  const page = mixer();
  const screen = await render(page);
  const dials = ["Bass", "Middle", "Treble"].map((name) => page.get(name)?.as(Dial));
  await screen.click(screen.getByRole("button", { name: "Flatten" }));
  await screen.waitFor(() => expect(dials.map((dial) => dial?.value.get())).toEqual([50, 50, 50]));
  screen.close();
});
