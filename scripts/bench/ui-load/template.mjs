// Prints the median time, in microseconds, of one template instance: template.mjs FILE
import { setImmediate } from "node:timers/promises";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";

class Row extends subclass(Gtk.Box, { template: process.argv[2] }) {
  on_clicked() {}
}

const times = [];
for (let round = 0; round < 9; round++) {
  const start = performance.now();
  for (let i = 0; i < 300; i++) if (!new Row().ui.title) throw new Error("The template has no title");
  times.push(((performance.now() - start) * 1000) / 300);
  for (let pass = 0; pass < 3; pass++) await setImmediate().then(() => globalThis.gc());
}
console.log(JSON.stringify({ median: times.sort((a, b) => a - b)[4] }));
