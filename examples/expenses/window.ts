import {
  DataWrapper,
  Window,
  alert,
  button,
  column,
  dialog,
  expanded,
  headerBar,
  label,
  margin,
  row,
} from "girder-gtk";
import { searchField, statusPage, table, toast, when, type ListWrapper, type TableColumn } from "girder-gtk";
import { chart, money, sum } from "./chart.js";
import { expenseForm } from "./form.js";
import type { Expense } from "./store.js";

export function expensesWindow(expenses: ListWrapper<Expense>): Window {
  const query = DataWrapper.of("");
  const shown = expenses.filter([query], ({ title }, query) => title.toLowerCase().includes(query.toLowerCase()));
  const total = DataWrapper.derived([shown], (all) => `Total ${money(sum(all))}`);
  const selectedIndex = DataWrapper.of(-1);
  const selected = (): Expense => shown.get(selectedIndex.get());

  async function edit(old: Expense | null): Promise<void> {
    const title = old ? "Edit Expense" : "New Expense";
    const expense = await dialog<Expense>(window, { title }, (close) => margin(18, expenseForm(old, close)));
    if (expense) expenses.splice(old ? expenses.indexOf(old) : 0, old ? 1 : 0, expense);
  }

  async function remove(expense: Expense): Promise<void> {
    const responses = { cancel: "_Cancel", delete: { label: "_Delete", style: "destructive" } } as const;
    if ((await alert(window, { heading: `Delete “${expense.title}”?`, responses })) !== "delete") return;
    const index = expenses.indexOf(expense);
    expenses.remove(index);
    const undo = (): void => expenses.insert(Math.min(index, expenses.length.get()), expense);
    toast(window, { title: `“${expense.title}” deleted`, action: { label: "Undo", onClick: undo } });
  }

  const enabled = selectedIndex.map((index) => index >= 0);
  const tool = (icon: string, name: string, onClick: () => unknown, props = {}) =>
    button({ icon: `${icon}-symbolic`, tooltipText: name, accessibleName: name, onClick, ...props });
  const start = tool("list-add", "Add", () => edit(null));
  const end = [
    tool("document-edit", "Edit", () => edit(selected()), { enabled }),
    tool("user-trash", "Remove", () => remove(selected()), { enabled }),
  ];
  const window = new Window({ title: "Expenses", headerBar: headerBar({ start, end }) }).setPreferredSize(760, 600);
  const columns: TableColumn<Expense>[] = [
    { title: "Date", value: "date", width: 110 },
    { title: "Title", value: "title" },
    { title: "Category", value: "category", visible: window.breakpoint({ maxWidth: 480 }).map((narrow) => !narrow) },
    { title: "Amount", value: "amount", text: ({ amount }) => money(amount), align: "end", width: 100 },
  ];
  const rows = table(shown, columns, { selectedIndex, visible: shown.length.map(Boolean) });
  rows.addActivateHandler((_table, expense) => edit(expense));
  const search = expanded(searchField({ text: query, placeholder: "Search" }));
  const top = margin(12, row({ spacing: 12 }, [search, label(total, { cssClasses: ["heading"] })]));
  const empty = () => statusPage({ icon: "edit-find-symbolic", title: "No Expenses" });
  return window.set(column([top, rows, when(shown.length, () => margin(12, chart(shown)), empty)]));
}
