// Gets batches of files, and loads, shows and collects each batch. It says which step it is at, for when it dies.
import { writeSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import Adw from "girder-gtk/gi/Adw";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { GError } from "girder-gtk/runtime";
import { loadUi, UiError } from "girder-gtk/ui";

const step = (text) => writeSync(2, `\nSTEP ${text}\n`);
const IDS = ["a", "b", "c"];
let templates = 0;

const ROADS = {
  loadUi: (body) => Object.values(loadUi({ xml: `<interface>\n${body}\n</interface>` })),
  builder(body) {
    const builder = Gtk.Builder.newFromString(`<interface>\n${body}\n</interface>`);
    return IDS.map((id) => builder.getObject(id));
  },
  template(body) {
    const xml = `<interface><template class="Random${++templates}" parent="GtkBox"/>\n${body}\n</interface>`;
    class Random extends subclass(Gtk.Box, { template: { xml } }) {}
    register(Random);
    const instance = new Random();
    return [instance, ...Object.values(instance.ui)];
  },
};

function load({ road, body }) {
  try {
    return ROADS[road](body);
  } catch (error) {
    if (!(error instanceof UiError) && !(road === "builder" && error instanceof GError)) throw error;
    return [];
  }
}

/** Shows an object as an app would. Girder may refuse that with an error. */
function show(object) {
  if (!(object instanceof Gtk.Widget) || object.getParent()) return;
  try {
    if (object instanceof Gtk.Window) object.present();
    else if (Adw.Dialog && object instanceof Adw.Dialog) object.present(null);
    else if (object instanceof Gtk.Popover)
      new Gtk.Window({ child: new Gtk.MenuButton({ popover: object }) }).present();
    else if (object instanceof Gtk.FlowBoxChild) {
      const box = new Gtk.FlowBox();
      box.insert(object, 0);
      new Gtk.Window({ child: box }).present();
    } else if (!(object instanceof Gtk.Root)) new Gtk.Window({ child: object }).present();
  } catch (error) {
    if (error instanceof TypeError && !/child/.test(error.message)) throw error;
  }
}

/** A hidden window that the file does not name may belong to a widget, such as a colour button's dialog. */
function closeAll(objects) {
  for (const window of [...Gtk.Window.getToplevels()]) {
    if (!window.visible && !objects.includes(window)) continue;
    try {
      window.destroy();
    } catch {
      // A critical on the way out is GTK's, and is thrown.
    }
  }
}

async function run(files) {
  let objects = files.flatMap((file, index) => (step(`load ${index}`), load(file)));
  step("show");
  objects.forEach(show);
  if (Gtk.Window.getToplevels().getNItems() > 0) for (let frame = 0; frame < 4; frame++) await setTimeout(12);
  step("collect");
  closeAll(objects);
  // GTK 4.8 leaves a timer of 100 ms running for an editable label that has lost the focus, whatever made it.
  await setTimeout(130);
  const built = objects.length;
  const references = objects.filter(Boolean).map((object) => new WeakRef(object));
  objects = [];
  // A tree may go a level at a time, and GTK leaves some of its clearing up to idle time.
  for (let round = 0, calm = 0; round < 12 && calm < 3; round++) {
    if (!references.some((reference) => reference.deref())) calm++;
    await setTimeout(5);
    globalThis.gc();
    await setImmediate();
  }
  return built;
}

new Gtk.Label();
process.on("message", async (files) => process.send({ built: await run(files) }));
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
