// node loops-node.mjs girder|node-gtk
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { timeLoops } from "./loops.mjs";

const Gtk =
  process.argv[2] === "girder"
    ? (await import("girder-gtk/gi/Gtk")).default
    : createRequire(import.meta.url)("node-gtk").require("Gtk", "4.0");
Gtk.init();
const times = await timeLoops({
  Gtk,
  spell: (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
  connect: (emitter, signal, handler) => emitter.on(signal, handler),
  microseconds: () => performance.now() * 1000,
  pause: () => (globalThis.gc(), sleep(1)),
});
console.log(JSON.stringify(times));
process.exit();
