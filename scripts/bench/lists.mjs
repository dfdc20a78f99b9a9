// A list of a million items against one of a thousand.
import { setTimeout as sleep } from "node:timers/promises";
import { ListWrapper, Window, columnList, label } from "girder-gtk";

const ROUNDS = 9;

function countWidgets(widget) {
  let count = 1;
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) count += countWidgets(child);
  return count;
}

/** From the call of `columnList` until its window has been painted. */
async function firstFrame(list) {
  let rows = 0;
  const start = performance.now();
  const view = columnList(list, (text) => (rows++, label({ text })));
  const window = new Window({ preferredSize: { width: 400, height: 600 } }).set(view).show();
  let time;
  window.gtk.getFrameClock().once("after-paint", () => (time = performance.now() - start));
  while (time === undefined) await sleep(5);
  if (rows === 0) throw new Error("The list made no rows");
  // A row that was made and has gone again counts too.
  const widgets = Math.max(countWidgets(view.gtk), 2 * rows);
  window.close();
  return { time, widgets };
}

export default async () => {
  const listOf = (length) => ListWrapper.of(Array.from({ length }, (_, index) => `Item ${index}`));
  const lists = { girder: listOf(1_000_000), "1,000 items": listOf(1000) };
  const [times, widgets] = [{}, {}];
  // The best of several rounds, taken in turns so that a busy machine slows both alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [who, list] of Object.entries(lists)) {
      globalThis.gc?.();
      await sleep(20);
      const result = await firstFrame(list);
      times[who] = Math.min(times[who] ?? Infinity, result.time);
      widgets[who] = Math.max(widgets[who] ?? 0, result.widgets);
    }
  }
  const row = (name, unit, values) => ({
    name,
    unit,
    values,
    ratio: values.girder / values["1,000 items"],
    target: 1.5,
  });
  return [
    row("columnList of 1,000,000 items: first frame", "ms", times),
    row("columnList of 1,000,000 items: widgets made", "", widgets),
  ];
};
