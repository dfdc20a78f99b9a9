import fc from "fast-check";
import {
  ColumnList,
  DataWrapper,
  ListWrapper,
  Table,
  batch,
  column,
  columnList,
  format,
  label,
  table,
} from "girder-gtk";
import type { Component, Label, TableColumn, TableSort } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test } from "vitest";
import { descendants, eventually, painted, reported, show, survivors } from "./support.js";

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const textRow = (item: unknown): Label => label({ text: String(item) });

/** The text of each row that exists, in their order. A table's cells are joined by spaces. */
function rowsOf({ gtk }: Component, onScreen = false): string[] {
  const isOnScreen = (row: Gtk.Widget): boolean => {
    const [, bounds] = row.computeBounds(gtk);
    return row.getMapped() && bounds.getY() + bounds.getHeight() > 0 && bounds.getY() < gtk.getHeight();
  };
  return descendants(gtk)
    .filter((widget) => widget.getParent() instanceof Gtk.ListView && (!onScreen || isOnScreen(widget)))
    .map((row) =>
      descendants(row)
        .flatMap((widget) => (widget instanceof Gtk.Label ? [widget.label] : []))
        .join(" "),
    );
}

function selectedRows({ gtk }: Component): string[] {
  return descendants(gtk)
    .filter((widget) => widget.getParent() instanceof Gtk.ListView && widget.getStateFlags() & Gtk.StateFlags.SELECTED)
    .map((row) => (descendants(row).find((widget) => widget instanceof Gtk.Label) as Gtk.Label).label);
}

describe("columnList", () => {
  test("follows its list, and makes rows only for what changed", async () => {
    const list = ListWrapper.of(["a", "b", "c"]);
    const made: string[] = [];
    const view = columnList(list, (item) => (made.push(item), textRow(item)));
    await show(view);
    expect([view instanceof ColumnList, rowsOf(view)]).toEqual([true, ["a", "b", "c"]]);
    made.length = 0;
    list.insert(1, "x");
    list.remove(0);
    list.set(2, "<b>C</b>");
    list.append("d");
    expect([rowsOf(view), [...new Set(made)]]).toEqual([
      ["x", "b", "<b>C</b>", "d"],
      ["x", "<b>C</b>", "d"],
    ]);
    list.deinit();
    expect(rowsOf(view)).toEqual([]);
  });

  test("makes as many rows for a million items as for a thousand, and replaces them as cheaply", async () => {
    const counts: number[] = [];
    for (const size of [1000, 1_000_000]) {
      let made = 0;
      const list = ListWrapper.of(range(size));
      const view = columnList(list, (item) => (made++, textRow(item)), { selectedIndex: 0 });
      await show(view);
      list.replaceAll(range(size).reverse());
      expect([rowsOf(view)[0], view.selectedIndex.get()]).toEqual([String(size - 1), size - 1]);
      counts.push(made);
    }
    expect(counts[1]).toBeLessThan(Math.min(1000, 1.1 * counts[0]!));
  });

  test("a recycled row is deinited, and drops its bindings", async () => {
    const unit = DataWrapper.of("m");
    const made: Label[] = [];
    let computed = 0;
    const view = columnList(ListWrapper.of(range(100_000)), (item) => {
      made.push(label({ text: unit.map((text) => (computed++, `${item} ${text}`)) }));
      return made.at(-1)!;
    });
    const window = await show(view);
    for (const index of [20_000, 40_000, 99_999]) {
      view.scrollTo(index);
      await eventually(() => expect(rowsOf(view, true)).toContain(`${index} m`));
    }
    const alive = made.filter((row) => !row.isDeinited).length;
    computed = 0;
    unit.set("km");
    expect([computed, alive < 300, made.length > 600]).toEqual([alive, true, true]);
    expect(rowsOf(view, true)).toContain("99999 km");
    window.close();
    unit.set("mm");
    expect([computed, made.every((row) => row.isDeinited)]).toEqual([alive, true]);
  });

  test("selectedIndex is bound both ways, and stays with its item", async () => {
    const errors = reported();
    const list = ListWrapper.of(["a", "b", "c"]);
    const selectedIndex = DataWrapper.of(1);
    const view = columnList(list, textRow, { selectedIndex });
    await show(view);
    const state = (): unknown[] => [selectedIndex.get(), view.selectedItem.get(), ...selectedRows(view)];
    expect(state()).toEqual([1, "b", "b"]);
    view.view.model?.selectItem(2, true);
    expect(state()).toEqual([2, "c", "c"]);
    list.insert(0, "x");
    expect(state()).toEqual([3, "c", "c"]);
    list.set(3, "C");
    expect(state()).toEqual([3, "C", "C"]);
    selectedIndex.set(9);
    expect([state(), errors]).toEqual([[3, "C", "C"], ["ColumnList.selectedIndex: there is no item 9 among 4"]]);
    list.remove(3);
    expect(state()).toEqual([-1, null]);
    batch(() => {
      list.append("new");
      selectedIndex.set(3);
    });
    expect(state()).toEqual([3, "new", "new"]);
  });

  test("a selected item is brought into sight, also before the list shows", async () => {
    const view = columnList(ListWrapper.of(range(5000)), textRow, { selectedIndex: 3000 });
    await show(view);
    await eventually(() => expect(rowsOf(view, true)).toContain("3000"));
    view.selectedIndex.set(17);
    await eventually(() => expect(rowsOf(view, true)).toContain("17"));
  });

  test("a row that fails is reported, and the others show", async () => {
    const errors = reported();
    const view = columnList(ListWrapper.of([1, 2, 3, 4]), (item) => {
      if (item === 2) throw new Error("no two");
      return item === 3 ? ("three" as never) : textRow(item);
    });
    await show(view);
    expect(rowsOf(view)).toEqual(["1", "", "", "4"]);
    expect(errors).toEqual(["no two", expect.stringMatching(/^ColumnList: the row: a child must be a component/)]);
  });

  test("the code of a row can change the list", async () => {
    const list = ListWrapper.of([0]);
    const view = columnList(list, (item) => {
      if (list.get(0) === 0 && item === list.length.get() - 1 && item < 4) list.append(item + 1);
      if (item === 7 && list.get(0) === 0) list.splice(0, 3);
      return textRow(item);
    });
    await show(view);
    await eventually(() => expect(rowsOf(view)).toEqual(["0", "1", "2", "3", "4"]));
    list.append(7, 8);
    await eventually(() => expect(rowsOf(view)).toEqual(["3", "4", "7", "8"]));
  });

  test("its rows can be found by name, and it has the role of a list", async () => {
    const view = columnList(ListWrapper.of(["a"]), (name) => label({ name }));
    const page = column({}, [view]);
    await show(page);
    expect([page.get("a")?.getName(), view.view.accessibleRole]).toEqual(["a", Gtk.AccessibleRole.LIST]);
  });

  test("a list that lives on keeps neither its views nor their rows alive", async () => {
    const list = ListWrapper.of(range(5));
    const window = await show(label());
    const references: WeakRef<object>[] = [];
    const row = (item: number): Label => {
      const made = label({ text: format`${item} of ${list.length}` });
      references.push(new WeakRef(made));
      return made;
    };
    const showOnce = async (view: Component, deinit: boolean): Promise<void> => {
      references.push(new WeakRef(view), new WeakRef(view.gtk));
      await painted(window.set(view));
      if (deinit) view.deinit();
      else window.set(null);
    };
    for (const deinit of [true, false]) {
      await showOnce(columnList(list, row), deinit);
      await showOnce(
        table(list, [
          { title: "N", value: (n) => n, cell: row },
          { title: "Of", value: () => list.length },
        ]),
        deinit,
      );
    }
    expect(await survivors(references)).toBe(0);
    list.append(5);
  });

  test("refuses bad arguments", () => {
    expect(() => columnList([1] as never, textRow)).toThrow("ColumnList: the list must be a ListWrapper");
    expect(() => columnList(ListWrapper.of([1]), textRow, { selectedIndex: 1 })).toThrow(RangeError);
    expect(() => columnList(ListWrapper.of([1]), textRow, { selected: 0 } as never)).toThrow('no property "selected"');
    const list = ListWrapper.of([1]);
    const view = columnList(list, textRow);
    view.deinit();
    expect(() => view.scrollTo(0)).toThrow("after deinit()");
    list.deinit();
    expect(() => columnList(list, textRow)).toThrow("after deinit()");
  });
});

describe("table", () => {
  interface Part {
    readonly name: string;
    readonly mass: number | null;
  }
  const PARTS: Part[] = [
    { name: "Bolt 10", mass: 9 },
    { name: "anchor", mass: null },
    { name: "Bolt 2", mass: 100 },
    { name: "<i>", mass: 9 },
  ];
  const COLUMNS: TableColumn<Part>[] = [
    { title: "Name", value: "name" },
    { title: "Mass", value: "mass", text: ({ mass }) => (mass === null ? "?" : `${mass}g`) },
  ];

  test("sorts the rows and not the list, and the selection stays with its item", async () => {
    const list = ListWrapper.of(PARTS);
    const sort = DataWrapper.of<TableSort | null>(null);
    const view = table(list, COLUMNS, { sort, selectedIndex: 2 });
    await show(view);
    expect([view instanceof Table, ...rowsOf(view)]).toEqual([true, "Bolt 10 9g", "anchor ?", "Bolt 2 100g", "<i> 9g"]);
    sort.set({ column: 0 });
    expect(rowsOf(view)).toEqual(["<i> 9g", "anchor ?", "Bolt 2 100g", "Bolt 10 9g"]);
    view.view.sortByColumn(view.view.columns.getItem(1), Gtk.SortType.DESCENDING);
    expect(sort.get()).toEqual({ column: 1, descending: true });
    expect(rowsOf(view)).toEqual(["anchor ?", "Bolt 2 100g", "Bolt 10 9g", "<i> 9g"]);
    expect([view.selectedIndex.get(), selectedRows(view), [...list]]).toEqual([2, ["Bolt 2"], PARTS]);
    view.view.model?.selectItem(0, true);
    expect(view.selectedIndex.get()).toBe(1);
    sort.set(null);
    expect(rowsOf(view)[0]).toBe("Bolt 10 9g");
  });

  test("rows and selection match a plain array through any changes and sorts", async () => {
    const errors = reported();
    const list = ListWrapper.of<{ id: number; key: number }>();
    const view = table(list, [{ title: "", value: "key", text: ({ id }) => id }]);
    await show(view);
    let lastId = 0;
    const step = fc.record({
      at: fc.nat(),
      count: fc.nat(2),
      keys: fc.array(fc.nat(4), { maxLength: 3 }),
      direction: fc.constantFrom(0, 1, -1, null, null, null),
      select: fc.option(fc.nat(), { freq: 2 }),
    });
    const run = fc.property(fc.array(step), (steps) => {
      list.clear();
      for (const { at, count, keys, direction, select } of steps) {
        if (direction !== null) view.sort.set(direction === 0 ? null : { column: 0, descending: direction < 0 });
        if (select !== null) view.selectedIndex.set((select % (list.length.get() + 1)) - 1);
        const before = view.selectedItem.get();
        list.splice(at % (list.length.get() + 1), count, ...keys.map((key) => ({ id: ++lastId, key })));
        const sort = view.sort.get();
        const sign = sort ? (sort.descending ? -1 : 1) : 0;
        const items = [...list];
        expect(rowsOf(view)).toEqual(items.toSorted((a, b) => sign * (a.key - b.key)).map(({ id }) => String(id)));
        const selected = items[view.selectedIndex.get()];
        if (before && items.includes(before)) expect(selected).toBe(before);
        expect(selectedRows(view)).toEqual(selected ? [String(selected.id)] : []);
      }
    });
    fc.assert(run, { seed: 5, numRuns: 60 });
    expect(errors).toEqual([]);
  });

  test("a cell follows its wrapper until its row goes", async () => {
    const stock = DataWrapper.of(1);
    const list = ListWrapper.of([{ stock }]);
    const view = table(list, [{ title: "Stock", value: "stock" }]);
    await show(view);
    stock.set(2);
    expect(rowsOf(view)).toEqual(["2"]);
    list.set(0, { stock: DataWrapper.of(7) });
    stock.set(3);
    expect(rowsOf(view)).toEqual(["7"]);
  });

  test("a compare that throws is reported, and leaves the list's order", async () => {
    const errors = reported();
    const compare = (): number => {
      throw new Error("no order");
    };
    const view = table(ListWrapper.of([2, 1]), [{ title: "", value: (n) => n, compare }], { sort: { column: 0 } });
    await show(view);
    expect([rowsOf(view), errors]).toEqual([["2", "1"], ["no order"]]);
  });

  test("refuses bad columns", () => {
    const list = ListWrapper.of(PARTS);
    expect(() => table(list, [{ title: "A" }])).toThrow("Table: column 0 has nothing to show");
    // @ts-expect-error -- a misspelt option
    expect(() => table(list, [{ title: "A", valeu: "name" }])).toThrow('Did you mean "value"?');
    // @ts-expect-error -- a value is a field or a function
    expect(() => table(list, [{ title: "A", value: 3 }])).toThrow("Table: column 0: value must be a function");
    expect(() => table(list, COLUMNS, { sort: { column: 2 } })).toThrow("Table.sort: there is no sortable column 2");
  });
});
