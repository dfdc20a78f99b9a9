// gjs -m loops-gjs.mjs
import GLib from "gi://GLib";
import Gtk from "gi://Gtk?version=4.0";
import System from "system";
import { timeLoops } from "./loops.mjs";

Gtk.init();
const times = await timeLoops({
  Gtk,
  spell: (name) => name,
  connect: (emitter, signal, handler) => emitter.connect(signal, handler),
  microseconds: GLib.get_monotonic_time,
  pause: System.gc,
});
print(JSON.stringify(times));
