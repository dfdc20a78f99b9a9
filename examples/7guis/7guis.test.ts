import Gtk from "girder-gtk/gi/Gtk";
import { render, type Screen, type Target } from "girder-gtk/testing";
import { expect, onTestFinished, test } from "vitest";
import { cells } from "./cells/cells.js";
import { Sheet } from "./cells/sheet.js";
import { circleDrawer, type Circle } from "./circle-drawer.js";
import { crud } from "./crud.js";
import { flightBooker } from "./flight-booker.js";
import { History } from "./history.js";
import { temperatureConverter } from "./temperature-converter.js";
import { timer } from "./timer.js";

async function show(page: Target) {
  const screen = await render(page, { width: 640, height: 420 });
  onTestFinished(screen.close);
  const field = (name: string): Gtk.Entry => screen.getByRole("textbox", { name, type: Gtk.Entry });
  const button = (name: string): Gtk.Widget => screen.getByRole("button", { name });
  async function retype(name: string, text: string): Promise<void> {
    await screen.clear(field(name));
    await screen.type(field(name), text);
  }
  return { screen, field, button, retype };
}

const textOf = (screen: Screen, name: string): string => screen.getByName(name, { type: Gtk.Label }).label;

test("temperature converter: converts both ways, and leaves alone what is typed", async () => {
  const { field, retype } = await show(temperatureConverter());
  const both = (): string[] => [field("Celsius").text, field("Fahrenheit").text];

  await retype("Celsius", "36.60");
  expect(both()).toEqual(["36.60", "97.88"]);
  await retype("Fahrenheit", "-40");
  expect(both()).toEqual(["-40", "-40"]);
  await retype("Fahrenheit", "hot");
  expect(both()).toEqual(["-40", "hot"]);
  expect(field("Fahrenheit").hasCssClass("error")).toBe(true);
});

test("flight booker: books only dates that exist and are in order", async () => {
  const { screen, field, button, retype } = await show(flightBooker("2030-03-27"));
  expect(field("Return").isSensitive()).toBe(false);
  await screen.click(button("Book"));
  screen.getByText("You have booked a one-way flight on 2030-03-27.");

  await retype("Departure", "2030-02-30");
  expect([field("Departure").hasCssClass("error"), button("Book").sensitive]).toEqual([true, false]);

  await retype("Departure", "2030-04-01");
  await screen.click(screen.getByRole("combobox"));
  await screen.click(await screen.findByText("Return flight"));
  expect(button("Book").sensitive).toBe(false);
  await retype("Return", "2030-04-08");
  await screen.click(button("Book"));
  screen.getByText("You have booked a flight on 2030-04-01, returning on 2030-04-08.");
});

test("timer: runs up to the duration, goes on when that grows, and resets", async () => {
  const { screen, button } = await show(timer());
  const [duration, gauge] = [screen.getByRole("slider"), screen.getByRole("progressbar", { type: Gtk.ProgressBar })];

  await screen.press(duration, "Home");
  await screen.click(button("Reset"));
  expect([textOf(screen, "elapsed"), gauge.fraction]).toEqual(["0.0 s", 1]);
  for (const end of ["0.5 s", "1.0 s"]) {
    await screen.press(duration, "Right");
    await screen.waitFor(() => textOf(screen, "elapsed") === end && gauge.fraction === 1, { timeout: 10_000 });
  }
});

test("CRUD: creates, updates, filters and deletes", async () => {
  const { screen, field, button, retype } = await show(crud());
  const names = (): string[] => screen.queryAllByText(/, /, { type: Gtk.Label }).map((each) => each.label);
  expect(button("Delete").sensitive).toBe(false);

  await retype("Name", "Grace");
  await retype("Surname", "Hopper");
  await screen.click(button("Create"));
  await screen.click(screen.getByText("Turing, Alan"));
  await screen.type(field("Name"), " M.");
  await screen.click(button("Update"));
  expect(names()).toEqual(["Lovelace, Ada", "Turing, Alan M.", "Liskov, Barbara", "Hopper, Grace"]);

  await retype("Filter by surname", "l");
  await screen.click(screen.getByText("Liskov, Barbara"));
  await screen.click(button("Delete"));
  expect(names()).toEqual(["Lovelace, Ada"]);
  await screen.clear(field("Filter by surname"));
  expect(names()).toEqual(["Lovelace, Ada", "Turing, Alan M.", "Hopper, Grace"]);
});

test("circle drawer: draws, resizes in one step, undoes and redoes", async () => {
  const history = new History<readonly Circle[]>([]);
  const { screen, button } = await show(circleDrawer(history));
  const diameters = (): number[] => history.current.get().map((circle) => circle.diameter);
  const area = screen.getByRole("img", { name: "Drawing" });

  for (const x of [50, 55, 150]) await screen.click(area, { x, y: 50 });
  expect(history.current.get().map((circle) => Math.round(circle.x))).toEqual([50, 150]);

  await screen.click(area, { x: 150, y: 55, button: "right" });
  await screen.click(await screen.findByRole("menuitem", { name: "Adjust Diameter…" }));
  const slider = await screen.findByRole("slider");
  for (const key of ["Right", "Right"]) await screen.press(slider, key);
  await screen.press(slider, "Escape");
  expect(diameters()).toEqual([40, 42]);

  await screen.click(button("Undo"));
  expect(diameters()).toEqual([40, 40]);
  await screen.click(button("Redo"));
  expect([diameters(), button("Redo").sensitive]).toEqual([[40, 42], false]);
});

test("cells: an edit reaches the cells that depend on it, and the picture", async () => {
  const sheet = new Sheet();
  const { screen, field, retype } = await show(cells(sheet));
  const area = screen.getByRole("img", { name: "Sheet" });
  const pick = (column: number, row: number) =>
    screen.click(area, { x: 126 + 84 * column, y: 42 + 28 * row, count: 2 });

  await retype("Content", "2");
  await pick(1, 1);
  await screen.press("=");
  await screen.type(field("Content"), "A0 * 10\n");
  expect(sheet.valueOf("B1").get()).toBe("20");

  const before = await screen.screenshot(undefined, area);
  sheet.edit("A0", "3");
  expect(sheet.valueOf("B1").get()).toBe("30");
  expect(Buffer.compare(await screen.screenshot(undefined, area), before)).not.toBe(0);

  await pick(0, 0);
  await pick(1, 1);
  expect([textOf(screen, "selected"), field("Content").text]).toEqual(["B1", "=A0 * 10"]);
});

test("cells: scrolls as far as Z99", async () => {
  const { screen } = await show(cells());
  const area = screen.getByRole("img", { name: "Sheet" });
  await screen.scroll(area, { dx: 100, dy: 100 });
  const [x, y] = [area.getWidth() - (area.getWidth() % 84) - 5, area.getHeight() - (area.getHeight() % 28) - 5];
  await screen.click(area, { x, y });
  expect(textOf(screen, "selected")).toBe("Z99");
});

test("cells: formulas, their mistakes, and cycles", () => {
  const sheet = new Sheet();
  function result(cell: string, content: string): string {
    sheet.edit(cell, content);
    return sheet.valueOf(cell).get();
  }

  expect([result("A0", "0.1"), result("A1", "=1 + 2 * -(3 - 4)"), result("B0", "=sum(a0:a5) / 2")]).toEqual([
    "0.1",
    "3",
    "1.55",
  ]);
  expect([result("C0", "=1 +"), result("C1", "=A100"), result("C2", "=C0")]).toEqual(["#SYNTAX", "#SYNTAX", "#VALUE"]);
  expect(result("A0", "=B0")).toBe("#CYCLE");
  sheet.edit("B0", "7");
  expect(sheet.valueOf("A0").get()).toBe("7");
});
