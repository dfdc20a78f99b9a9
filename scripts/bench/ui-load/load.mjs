// The same as load.c, through a companion: load.mjs COMPANION ROUNDS
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import Gtk from "girder-gtk/gi/Gtk";
import { loadUi } from "girder-gtk/ui";

const [path, rounds] = process.argv.slice(2);
const { default: companion } = await import(pathToFileURL(path).href);
const handlers = { on_clicked() {} };
new Gtk.Button({ label: "Warm" });

const times = [];
for (let round = 0; round < Number(rounds); round++) {
  const start = performance.now();
  loadUi(companion, { handlers });
  times.push((performance.now() - start) * 1000);
  // C frees each round's widgets outside the timing too.
  for (let pass = 0; pass < 3; pass++) await setImmediate().then(() => globalThis.gc());
}
console.log(JSON.stringify({ first: times[0], median: times.toSorted((a, b) => a - b)[times.length >> 1] }));
