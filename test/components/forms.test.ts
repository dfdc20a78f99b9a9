import { DataWrapper, ListWrapper, button, column, dateField, dropdown, formField, numberField } from "girder-gtk";
import { passwordField, progressBar, searchField, spinner, statusPage, textField, toggle } from "girder-gtk";
import type { Component } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { render } from "girder-gtk/testing";
import { describe, expect, expectTypeOf, onTestFinished, test, vi } from "vitest";
import { descendants, reported } from "./support.js";

async function inForm(control: Component, role: "textbox" | "spinbutton") {
  const screen = await render(column([formField("Field", control), button("Next")]), { width: 400, height: 400 });
  onTestFinished(screen.close);
  const field = screen.getByRole(role, { name: "Field" }) as Gtk.Widget & Gtk.Editable;
  const retype = async (text: string): Promise<boolean> => {
    await screen.clear(field);
    await screen.type(field, text);
    return field.hasCssClass("error");
  };
  return { screen, field, retype, leave: () => screen.getByRole("button", { name: "Next" }).grabFocus() };
}

describe("numberField", () => {
  test("follows each key, marks what is no number in its range, and tidies up on Enter", async () => {
    const value = DataWrapper.of(2.5);
    const { screen, field, retype } = await inForm(numberField({ value, min: 1, max: 500, step: 0.05 }), "spinbutton");
    expect(field.text).toBe("2.50");
    expect([await retype("12.3"), value.get(), field.text]).toEqual([false, 12.3, "12.3"]);
    expect([await retype("7x"), value.get()]).toEqual([true, 7]);
    expect([await retype("9000"), value.get()]).toEqual([true, 500]);
    await screen.press(field, "Return");
    expect([field.text, field.hasCssClass("error")]).toEqual(["500.00", false]);
  });

  test("steps without drift, has no limits of its own, and leaves the app's value unrounded", () => {
    const field = numberField({ value: 0.2, step: 0.1 });
    field.gtk.spin(Gtk.SpinType.STEP_FORWARD, 0.1);
    expect(field.value.get()).toBe(0.3);
    field.value.set(-1234567.891);
    expect([field.value.get(), field.gtk.text]).toEqual([-1234567.891, "-1234567.9"]);
    expect(() => numberField({ value: NaN })).toThrow("NumberField.value must be finite");
    expect(() => numberField({ min: 2, max: 1 })).toThrow(RangeError);
  });
});

describe("dateField", () => {
  test("takes typed dates, and marks those that are none or out of range", async () => {
    const [value, min] = [DataWrapper.of<string | null>("2026-12-24"), DataWrapper.of("2020-01-01")];
    const { screen, field, retype } = await inForm(dateField({ value, min }), "textbox");
    expect(field.text).toBe("2026-12-24");
    for (const text of ["2026-02-30", "2025-13-01", "tomorrow", "2019-12-31"]) {
      expect([await retype(text), value.get(), field.text]).toEqual([true, null, text]);
    }
    min.set("2019-01-01");
    expect([field.hasCssClass("error"), value.get()]).toEqual([false, "2019-12-31"]);
    expect([await retype("29.2.2024"), value.get()]).toEqual([false, "2024-02-29"]);
    await screen.press(field, "Return");
    expect(field.text).toBe("2024-02-29");
    value.set(null);
    expect([field.text, field.hasCssClass("error")]).toEqual(["", false]);
  });

  test("opens a calendar on its day, where a click picks another", async () => {
    const date = dateField({ value: "2026-12-24", max: "2026-12-26" });
    const { screen } = await inForm(date, "textbox");
    await screen.click(screen.getByRole("button", { name: "Calendar" }));
    await screen.click(await screen.findByText("27"));
    expect(date.value.get()).toBe("2026-12-24");
    await screen.click(await screen.findByText("15"));
    expect(date.value.get()).toBe("2026-12-15");
    await screen.waitFor(() => screen.queryByText("15") === null);
  });

  test("refuses a value that is no date", () => {
    expect(() => dateField({ value: "2026-02-29" })).toThrow('DateField.value must be a date such as "2026-12-24"');
    expect(() => dateField({ value: "2026-1-1" })).toThrow(RangeError);
    // @ts-expect-error: a date is text
    expect(() => dateField({ value: new Date() })).toThrow(TypeError);
    const [errors, date] = [reported(), dateField({ value: "2026-01-01", max: "2026-06-30" })];
    date.value.set("2027-01-01");
    expect([date.value.get(), errors]).toEqual(["2026-01-01", [expect.stringContaining("up to 2026-06-30")]]);
  });
});

describe("dropdown", () => {
  const shown = ({ gtk }: { gtk: Gtk.DropDown }): string | undefined =>
    (gtk.selectedItem as Gtk.StringObject | null)?.string || undefined;

  test("takes values of any type", () => {
    const values = [
      { id: 1, name: "Food" },
      { id: 2, name: "Rent" },
    ];
    const one = dropdown({ values, text: ({ name }) => name, selectedValue: { id: 2, name: "Rent" } });
    expectTypeOf(one.selectedValue.get()).toEqualTypeOf<{ id: number; name: string } | null>();
    expect(one.selectedValue.get()).toBe(values[1]);
    const size = DataWrapper.of(12);
    dropdown({ values: [10, 12], selectedValue: size }).gtk.selected = 0;
    expect(size.get()).toBe(10);
    expect(() => dropdown({ values })).toThrow("give it text: (value) => string");
  });

  test("keeps a saved choice while its values come late, one by one, or again", () => {
    const errors = reported();
    const [values, value, index] = [ListWrapper.of<string>(), DataWrapper.of("c"), DataWrapper.of(1)];
    const both = [
      dropdown({ values, selectedValue: value }),
      dropdown({ values: values.map(String), selectedIndex: index }),
    ];
    const changed = vi.fn();
    value.addChangeListener(changed);
    index.addChangeListener(changed);
    values.append("a");
    expect(both.map(shown)).toEqual([undefined, undefined]);
    values.append("b", "c");
    expect(both.map(shown)).toEqual(["c", "b"]);
    both[1]?.deinit();
    values.clear();
    values.append("c", "d");
    expect([shown(both[0]!), changed.mock.calls, errors]).toEqual(["c", [], []]);
  });

  test("the user's choice replaces one that has not come", () => {
    const [values, value] = [DataWrapper.of(["a"]), DataWrapper.of("z")];
    const one = dropdown({ values, selectedValue: value });
    one.gtk.selected = 0;
    values.set(["z", "a"]);
    expect([value.get(), shown(one)]).toEqual(["a", "a"]);
  });
});

test("formField names its control, and shows its error as plain text", async () => {
  const [error, name] = [DataWrapper.of<string | null>(null), textField()];
  const fields = [formField({ label: "A_B <i>", error }, name), formField("Kind", dropdown({ values: ["x"] }))];
  const screen = await render(column([...fields, formField("On", toggle())]));
  onTestFinished(screen.close);
  expect(screen.getByRole("textbox", { name: "A_B <i>" })).toBe(name.gtk);
  screen.getByRole("combobox", { name: "Kind" });
  error.set("<b>Too & short</b>");
  await screen.findByText("<b>Too & short</b>");
  expect(name.gtk.hasCssClass("error")).toBe(true);
  error.set(null);
  expect([screen.queryByText(/short/), name.gtk.hasCssClass("error")]).toEqual([null, false]);
});

test("search and password fields follow each key, and submit", async () => {
  const [text, onSubmit] = [DataWrapper.of(""), vi.fn()];
  const fields = [searchField({ text, placeholder: "Find" }), passwordField({ text, onSubmit })] as const;
  const screen = await render(column(fields));
  await screen.type(fields[0], "ab");
  await screen.press(fields[1], "Return");
  expect([fields[1].gtk.text, onSubmit.mock.calls.length]).toEqual(["ab", 1]);
  screen.close();
});

test("toggle, progressBar, spinner and statusPage follow their wrappers", () => {
  const on = DataWrapper.of(false);
  const [flip, bar, wheel] = [toggle({ checked: on }), progressBar({ value: on.map(Number) }), spinner({ busy: on })];
  const page = statusPage({ icon: "folder", title: on.map((is) => `<b>${is}`) }, button("Add"));
  expect([wheel.gtk.spinning, spinner().gtk.spinning]).toEqual([false, true]);
  flip.gtk.active = true;
  const texts = descendants(page.gtk).flatMap((part) =>
    part instanceof Gtk.Label && part.visible ? part.getText() : [],
  );
  expect([bar.gtk.fraction, wheel.gtk.spinning, texts]).toEqual([1, true, ["<b>true", "Add"]]);
  expect(() => progressBar({ value: 50 })).toThrow("ProgressBar.value must be between 0 and 1, got 50");
});
