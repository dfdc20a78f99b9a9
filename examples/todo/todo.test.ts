import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { Task } from "./task.js";
import { TodoWindow } from "./window.js";

test("adds, completes, deletes and restores tasks", async () => {
  const window = new TodoWindow([new Task({ title: "Order <steel> & bolts" })]);
  const screen = await render(window);
  const saved = () => window.tasks.map(({ title, done }) => [title, done]);

  await screen.type(screen.getByRole("textbox", { name: "New task" }), "Weld\n");
  await screen.findByText("2 tasks left");
  await screen.click(screen.getAllByRole("checkbox")[1]!);
  expect(saved()).toEqual([
    ["Order <steel> & bolts", false],
    ["Weld", true],
  ]);

  await screen.click(screen.getAllByRole("button", { name: "Delete Task" })[0]!);
  expect(saved()).toEqual([["Weld", true]]);
  await screen.click(await screen.findByRole("button", { name: "Undo" }));
  await screen.findByText("Order <steel> & bolts");
  screen.close();
});
