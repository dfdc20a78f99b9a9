// Components against the same work on the bindings.
import { setTimeout as sleep } from "node:timers/promises";
import { DataWrapper, Easings, ListWrapper, Window, button, column, each, label } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";

const ROUNDS = 15;
const TEXTS = Array.from({ length: 1000 }, (_, index) => `Item ${index}`);

/** The best of several rounds, taken in turns so that a busy machine slows both alike. */
async function compare(name, unit, perMillisecond, target, runs) {
  const values = { girder: Infinity, bindings: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [who, run] of Object.entries(runs)) {
      globalThis.gc?.();
      await sleep(5);
      const start = performance.now();
      run();
      values[who] = Math.min(values[who], (performance.now() - start) * perMillisecond);
    }
  }
  return { name, unit, values, ratio: values.girder / values.bindings, target };
}

function makeButtons() {
  const onClick = () => {};
  return compare("Make 1,000 buttons as components", "ms", 1, 1.3, {
    girder: () => TEXTS.map((text) => button({ label: text, onClick })),
    bindings: () => TEXTS.map((text) => new Gtk.Button({ label: text }).on("clicked", onClick)),
  });
}

async function setText() {
  const sets = 20_000;
  const text = DataWrapper.of("");
  const [bound, plain] = [label({ text }), new Gtk.Label()];
  const row = await compare("Set a wrapper bound to a label's text", "ns", 1e6 / sets, 1.3, {
    girder() {
      for (let n = 0; n < sets; n++) text.set(TEXTS[n % TEXTS.length]);
    },
    bindings() {
      for (let n = 0; n < sets; n++) plain.label = TEXTS[n % TEXTS.length];
    },
  });
  if (bound.gtk.label !== plain.label) throw new Error("The bound label did not follow its wrapper");
  return row;
}

/** A tick callback would make the frame clock run, so frames count those. */
async function idleWindow() {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  const before = timers();
  const content = label({ text: "Still" });
  content.addResizeHandler(() => {});
  const window = new Window().set(content).show();
  await content.opacity.animate(Easings.Linear, 0.5, 100);
  await sleep(500);
  const clock = window.gtk.getFrameClock();
  const frame = clock.getFrameCounter();
  await sleep(500);
  await new Promise(setImmediate);
  const live = Number(clock.getFrameCounter() - frame) + Math.max(0, timers() - before);
  window.close();
  return { name: "Timers and frames of a still window", unit: "", values: { girder: live }, ratio: live, target: 0 };
}

/** Counts the children that are made, and those that were there and leave their parent or their place. */
function insertIntoEach() {
  const list = ListWrapper.of(TEXTS);
  const made = [];
  const { gtk } = column([each(list, (text) => made[made.push(label(text)) - 1])]);
  const before = made.splice(0).map((child) => child.gtk);
  let touched = 0;
  for (const child of before) child.on("notify::parent", () => touched++);
  list.insert(500, "New");
  const after = [...gtk].toSpliced(500, 1);
  touched += before.filter((child, index) => child !== after[index]).length;
  const count = made.length + touched;
  return {
    name: "Insert into an each of 1,000: children made or touched",
    unit: "",
    values: { girder: count },
    ratio: count,
    target: 1,
  };
}

export default async () => [await makeButtons(), await setText(), insertIntoEach(), await idleWindow()];
