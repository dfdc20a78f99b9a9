// The same as template.mjs, for GJS: gjs template.gjs FILE
imports.gi.versions.Gtk = "4.0";
const { GLib, GObject, Gtk } = imports.gi;
Gtk.init();

const Row = GObject.registerClass(
  {
    GTypeName: "BenchRow",
    Template: GLib.file_get_contents(ARGV[0])[1],
    Children: ["title", "hello_button", "goodbye_button"],
  },
  class extends Gtk.Box {
    on_clicked() {}
  },
);

const times = [];
for (let round = 0; round < 9; round++) {
  const start = GLib.get_monotonic_time();
  for (let i = 0; i < 300; i++) if (!new Row().title) throw new Error("The template has no title");
  times.push((GLib.get_monotonic_time() - start) / 300);
  for (let pass = 0; pass < 3; pass++) imports.system.gc();
}
print(JSON.stringify({ median: times.sort((a, b) => a - b)[4] }));
