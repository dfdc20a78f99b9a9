import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import "girder-gtk/gi/Adw";
import { render } from "girder-gtk/testing";
import { expect, onTestFinished, test } from "vitest";
import { openExpenses, type Expense } from "./store.js";
import { expensesWindow } from "./window.js";

const TEA = { title: "Tea", category: "Food", date: "2026-12-01", amount: 3.5 };
const RENT = { title: "Rent <&>", category: "Home", date: "2026-12-02", amount: 900 };

async function open(saved?: Expense[], size = { width: 760, height: 600 }) {
  const folder = mkdtempSync(join(tmpdir(), "expenses-"));
  const path = join(folder, "expenses.json");
  if (saved) writeFileSync(path, JSON.stringify(saved));
  const screen = await render(expensesWindow(openExpenses(path)), size);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  onTestFinished(screen.close);
  const press = async (name: string) => screen.click(await screen.findByRole("button", { name }));
  return { screen, press, folder, stored: () => openExpenses(path).toArray() };
}

test("10,000 expenses are searched and sorted, with a live total and an empty state", async () => {
  const { screen, stored } = await open();
  const ferries = stored()
    .filter(({ title }) => title === "Ferry")
    .map(({ amount }) => amount);
  expect(stored()).toHaveLength(10_000);
  await screen.type(screen.getByRole("searchbox"), "fer");
  const total = ferries.reduce((sum, amount) => sum + amount).toLocaleString("en", { minimumFractionDigits: 2 });
  screen.getByText(`Total €${total}`);
  await screen.click(screen.getByText("Amount"));
  screen.getAllByText(`€${Math.min(...ferries).toFixed(2)}`);
  await screen.type(screen.getByRole("searchbox"), "x");
  screen.getByText("No Expenses");
  screen.getByText("Total €0.00");
});

test("only a valid expense is added, and it is saved", async () => {
  const { screen, press, stored, folder } = await open([]);
  await press("Add");
  await press("Save");
  for (const message of ["Enter a title", "Enter an amount"]) screen.getByText(message);
  const fields = [
    ["textbox", "Title", "Tea"],
    ["spinbutton", "Amount", "3.5"],
    ["textbox", "Date", "2026-12-1"],
  ] as const;
  for (const [role, name, text] of fields) {
    await screen.clear(screen.getByRole(role, { name }));
    await screen.type(screen.getByRole(role, { name }), text);
  }
  expect(screen.queryByText(/^Enter /)).toBeNull();
  await press("Save");
  await screen.findByText("Total €3.50");
  expect([stored(), readdirSync(folder)]).toEqual([[TEA], ["expenses.json"]]);
});

test("on a phone, an expense is edited, deleted after asking, and brought back", async () => {
  const { screen, press, stored } = await open([TEA, RENT], { width: 360, height: 640 });
  expect(screen.window.getWidth()).toBeLessThanOrEqual(360);
  expect(screen.queryByText("Category")).toBeNull();
  await screen.click(screen.getByText("Tea"));
  await press("Edit");
  await screen.press(await screen.findByRole("textbox", { name: "Title" }), "End");
  await screen.type(screen.getByRole("textbox", { name: "Title" }), "pot\n");
  await screen.waitFor(() => screen.queryByText("Edit Expense") === null);
  const teapot = { ...TEA, title: "Teapot" };

  await screen.click(await screen.findByText("Rent <&>"));
  for (const [answer, left] of [
    ["Cancel", [teapot, RENT]],
    ["Delete", [teapot]],
  ] as const) {
    await press("Remove");
    await press(answer);
    await screen.waitFor(() => screen.queryByRole("button", { name: answer }) === null);
    expect(stored()).toEqual(left);
  }
  await screen.findByText("“Rent <&>” deleted");
  await press("Undo");
  expect(stored()).toEqual([teapot, RENT]);
});
