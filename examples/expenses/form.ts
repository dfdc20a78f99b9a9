import { DataWrapper, button, column, dateField, dropdown, formField, numberField, textField } from "girder-gtk";
import { CATEGORIES, type Expense } from "./store.js";

export function expenseForm(old: Expense | null, save: (expense: Expense) => void) {
  const title = textField({ text: old?.title, onSubmit: submit });
  const amount = numberField({ value: old?.amount, min: 0, digits: 2 });
  const date = dateField({ value: old?.date ?? new Date().toLocaleDateString("sv") });
  const category = dropdown({ values: CATEGORIES, selectedValue: old?.category });
  // Errors show from the first try on, and not on a form that is still blank.
  const tried = DataWrapper.of(false);
  const needs = <T>(value: DataWrapper<T>, message: string) =>
    DataWrapper.derived([tried, value], (tried, value) => (tried && !(value && `${value}`.trim()) ? message : null));

  function submit(): void {
    const [text, day, kind] = [title.text.get().trim(), date.value.get(), category.selectedValue.get()];
    if (text && day && kind && amount.value.get())
      save({ title: text, category: kind, date: day, amount: amount.value.get() });
    else tried.set(true);
  }

  return column({ spacing: 12 }, [
    formField({ label: "Title", error: needs(title.text, "Enter a title") }, title),
    formField({ label: "Amount", error: needs(amount.value, "Enter an amount") }, amount),
    formField({ label: "Date", error: needs(date.value, "Enter a date") }, date),
    formField("Category", category),
    button("Save", submit, { cssClasses: ["suggested-action"], marginTop: 6 }),
  ]);
}
