import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ListWrapper } from "girder-gtk";

export const CATEGORIES = ["Food", "Home", "Travel", "Leisure"];

export interface Expense {
  readonly title: string;
  readonly category: string;
  readonly date: string;
  readonly amount: number;
}

/** The expenses in a file, or else made-up ones. Each change is saved, by a rename so that none is half done. */
export function openExpenses(path: string): ListWrapper<Expense> {
  const expenses = ListWrapper.of<Expense>(existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : sample(10_000));
  expenses.addChangeListener(() => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.new`, JSON.stringify(expenses), { flush: true });
    renameSync(`${path}.new`, path);
  });
  return expenses;
}

function sample(length: number): Expense[] {
  const titles = ["Bakery", "Lamp", "Train", "Cinema", "Market", "Paint", "Ferry", "Books"];
  return Array.from({ length }, (_, n) => ({
    title: titles[n % 8],
    category: CATEGORIES[n % 4],
    date: new Date(Date.UTC(2026, 11, 24 - Math.floor(n / 7))).toISOString().slice(0, 10),
    amount: (150 + ((n * 7919) % [2500, 6000, 9000, 3500][n % 4])) / 100,
  }));
}
