// Takes a tree of this many widgets out of an open window, and times each turn of the loop while it is counted.
// GTK's own work of unrooting the tree, and V8's of collecting, are left out.
import { setImmediate as turn, setTimeout as sleep } from "node:timers/promises";
import Gtk from "girder-gtk/gi/Gtk";

const WIDGETS = Number(process.argv[2]);
const IDLE_TURN_MS = 0.5;

function makeTree() {
  // Hidden, so that no frame has to lay it out.
  const top = new Gtk.Box({ visible: false });
  for (let made = 0; made < WIDGETS; made += 100) {
    const row = new Gtk.Box();
    for (let i = 1; i < 100; i++) row.append(new Gtk.Button().on("clicked", () => top.remove(row)));
    top.append(row);
  }
  return top;
}

const window = new Gtk.Window({ child: makeTree() });
window.present();
await sleep(1000);
const tree = window.child;
window.child = null;
await sleep(200);
// A count follows each major collection.
globalThis.gc();
let [pause, total] = [0, 0];
for (let idleTurns = 0; idleTurns < 50;) {
  const start = performance.now();
  await turn();
  const time = performance.now() - start;
  idleTurns = time < IDLE_TURN_MS ? idleTurns + 1 : 0;
  pause = Math.max(pause, time);
  if (idleTurns === 0) total += time;
}
console.log(JSON.stringify({ pause, total }));
window.child = tree;
process.exit(0);
