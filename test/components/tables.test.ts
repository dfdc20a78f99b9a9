import fc from "fast-check";
import { DataWrapper, ListWrapper, batch, checkBox, table, type Component, type TableColumn } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { applyEdit, edits } from "../reactive/edits.js";
import { boundsOf, descendants, painted, reported, show } from "./support.js";

const labelsOf = ({ gtk }: Component): Gtk.Label[] =>
  descendants(gtk).filter((widget): widget is Gtk.Label => widget instanceof Gtk.Label && widget.getMapped());
const rowsOf = (view: Component): string[] =>
  labelsOf(view)
    .slice(1)
    .map(({ label }) => label);

type Item = { readonly n: DataWrapper<number> };
const text = ({ n }: Item): number => n.get();

test.each<TableColumn<Item>>([
  { title: "A field", value: "n" },
  { title: "A function", value: ({ n }) => n.get() * 1 },
  { title: "A comparison", text, compare: (a, b) => a.n.get() - b.n.get() },
])("a table sorted by $title follows a changed value, and the selection its item", async (column) => {
  const list = ListWrapper.of([1, 2, 3].map((n) => ({ n: DataWrapper.of(n) })));
  const view = table(list, [column], { sort: { column: 0 }, selectedIndex: 0 });
  await show(view);
  list.get(0).n.set(9);
  list.append({ n: DataWrapper.of(0) });
  list.get(3).n.set(5);
  await painted(view);
  expect([rowsOf(view), view.selectedItem.get()]).toEqual([["2", "3", "5", "9"], list.get(0)]);
});

test("a sorted table of a derived list shows what the plain array would", async () => {
  const [list, plain, least] = [ListWrapper.of<number>(), [] as number[], DataWrapper.of(0)];
  const shown = list.filter([least], (n, from) => n >= from).map((n) => `n${n}`);
  const view = table(shown, [{ title: "Name", value: (name) => name }], { sort: { column: 0, descending: true } });
  await show(view, 300, 900);
  const step = fc.tuple(fc.array(edits(fc.nat(30)), { maxLength: 3 }), fc.nat(10));
  for (const [changes, from] of fc.sample(step, { seed: 13, numRuns: 40 })) {
    batch(() => {
      for (const change of changes) applyEdit(change, list, plain);
      least.set(from);
      view.selectedIndex.set(shown.length.get() - 1);
    });
    await painted(view);
    const kept = plain.filter((n) => n >= from);
    expect(rowsOf(view)).toEqual(kept.toSorted((a, b) => b - a).map((n) => `n${n}`));
  }
});

test("a comparison that throws is reported, and the rows are sorted again when it stops", async () => {
  const [errors, list] = [reported(), ListWrapper.of([2, 1])];
  const compare = (a: number, b: number): number => (a < 0 || b < 0 ? expect.fail("Negative") : a - b);
  const view = table(list, [{ title: "N", text: String, compare }], { sort: { column: 0 } });
  await show(view);
  list.append(-1);
  await painted(view);
  expect([rowsOf(view), errors]).toEqual([["2", "1", "-1"], ["Negative"]]);
  list.removeItem(-1);
  await painted(view);
  expect(rowsOf(view)).toEqual(["1", "2"]);
});

test("titles and cells stand where align says, also after columns have been hidden", async () => {
  const [visible, box] = [DataWrapper.of(false), checkBox()];
  const view = table(ListWrapper.of([1]), [
    { title: "Start", value: String, width: 200, visible },
    { title: "Never", value: String, visible: false },
    { title: "End", value: String, width: 200, align: "end" },
    { title: "Middle", cell: () => box, width: 200, align: "center" },
  ]);
  await show(view, 600);
  const middleOf = (gtk: Gtk.Widget): number => Math.round((boundsOf({ gtk })[0] + gtk.getWidth() / 2) / 100);
  const titles = () =>
    labelsOf(view)
      .filter(({ label }) => label !== "1")
      .map((title) => [title.label, middleOf(title)]);
  expect([titles(), middleOf(box.gtk)]).toEqual([
    [
      ["End", 2],
      ["Middle", 3],
    ],
    3,
  ]);
  visible.set(true);
  await painted(view);
  expect(titles()).toEqual([
    ["Start", 0],
    ["End", 4],
    ["Middle", 5],
  ]);
});
