// Derived lists, and a table of one, against the same work on a plain array.
import { setTimeout as sleep } from "node:timers/promises";
import { DataWrapper, ListWrapper, Window, table } from "girder-gtk";

const COUNT = 100_000;
const ROUNDS = 6;
const FRAME_MS = 1000 / 60;
const QUERIES = ["1", "e", "23"];

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647);
const newItem = () => ({ title: `Item ${random() % 1_000_000}`, amount: random() % 100_000 });
const matches = (item, query) => item.title.includes(query);
const byAmount = (a, b) => a.amount - b.amount;
const byTitle = (a, b) => a.title.localeCompare(b.title);

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const sum = (numbers) => numbers.reduce((total, number) => total + number);

/** From setting the query until the window has been painted: the mean over the queries of each one's best. */
async function newQuery(name, compare, sortedColumn) {
  const items = Array.from({ length: COUNT }, newItem);
  const query = DataWrapper.of("");
  const found = ListWrapper.of(items).filter([query], matches);
  const shown = sortedColumn === undefined ? found.sorted(compare) : found;
  const columns = [
    { title: "Title", value: "title" },
    { title: "Amount", value: "amount" },
  ];
  const view = table(shown, columns, { sort: sortedColumn === undefined ? null : { column: sortedColumn } });
  const window = new Window({ preferredSize: { width: 400, height: 600 } }).set(view).show();
  const [ours, plain] = [QUERIES.map(() => Infinity), QUERIES.map(() => Infinity)];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, text] of QUERIES.entries()) {
      await sleep(40);
      let expected, end;
      plain[index] = Math.min(
        plain[index],
        time(() => (expected = items.filter((item) => matches(item, text)).sort(compare))),
      );
      const start = performance.now();
      query.set(text);
      window.gtk.getFrameClock().once("after-paint", () => (end = performance.now()));
      while (end === undefined) await sleep(2);
      ours[index] = Math.min(ours[index], end - start);
      if (view.view.model.getNItems() !== expected.length) throw new Error("The table did not follow its query");
    }
  }
  window.close();
  const values = { girder: sum(ours) / QUERIES.length, "plain array": sum(plain) / QUERIES.length };
  return { name, unit: "ms", values, ratio: Math.max(0, values.girder - FRAME_MS) / values["plain array"], target: 2 };
}

function append() {
  const items = Array.from({ length: COUNT }, newItem);
  const [keeps, toText] = [(item) => item.amount % 4 > 0, (item) => item.title];
  const list = ListWrapper.of(items);
  let heard = 0;
  list
    .filter(keeps)
    .sorted(byAmount)
    .map(toText)
    .addChangeListener(() => heard++);
  const values = { girder: Infinity, "plain array": Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    const added = Array.from({ length: 200 }, newItem).filter(keeps);
    heard = 0;
    values.girder = Math.min(values.girder, time(() => added.forEach((item) => list.append(item))) / added.length);
    if (heard !== added.length) throw new Error("The derived list did not follow its source");
    values["plain array"] = Math.min(
      values["plain array"],
      time(() => items.filter(keeps).sort(byAmount).map(toText)),
    );
  }
  const name = "Append through filter, sorted and map, at 100,000 items";
  return { name, unit: "ms", values, ratio: values.girder / values["plain array"], target: 0.01 };
}

export default async () => [
  await newQuery("New query on a table of 100,000, less a frame: sorted list", byAmount),
  await newQuery("New query on a table of 100,000, less a frame: column of numbers", byAmount, 1),
  await newQuery("New query on a table of 100,000, less a frame: column of text", byTitle, 0),
  append(),
];
