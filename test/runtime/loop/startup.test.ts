import { expect, test } from "vitest";
import { noDisplay, runScript } from "../../support/index.js";
import { importing } from "../support.js";

test("GTK and libadwaita start with the first thing that needs them", async () => {
  const uses = [
    "new Gtk.Label()",
    'Gtk.Button.newWithLabel("a")',
    "new Adw.StatusPage()",
    "Gdk.Display.getDefault()",
    "Gtk.Settings.getDefault()",
    "Adw.StyleManager.getDefault()",
    "new (class Mine extends Gtk.Box {})()",
  ];
  for (const use of uses) {
    const script = `console.log(Gtk.isInitialized(), Boolean(${use}), Gtk.isInitialized())`;
    expect(await runScript(importing("Adw", "Gdk", "Gtk") + script), use).toMatchObject({
      status: 0,
      stdout: "false true true\n",
    });
  }
});

test("with no display, what needs one throws each time, and the rest works", async () => {
  const { status, stdout } = await runScript(
    `${importing("Adw", "Gdk", "Gio", "GObject", "Gtk")}
    const uses = [
      () => new Gtk.Label(),
      () => new Gtk.Label(),
      () => Gtk.Label.new("a"),
      () => new Adw.Window(),
      () => new (class Mine extends Gtk.Box {})(),
      () => Gtk.Builder.newFromString('<interface><object class="GtkLabel"/></interface>', -1),
      () => GObject.Object.newv?.(Gtk.Label, []) ?? new Gtk.Label(),
      () => Gtk.init(),
      () => Adw.StyleManager.getDefault(),
      () => new Gtk.Application().runAsync(),
    ];
    for (const use of uses) {
      try {
        await use();
        console.log("no error from " + use);
      } catch (error) {
        if (error.name !== "Error" || !/needs a display/.test(error.message)) console.log(error);
      }
    }
    console.log(Gtk.initCheck(), Gdk.Display.getDefault(), Gtk.StringList.new(["a"]).getString(0));
    console.log(new Gtk.Adjustment({ upper: 3 }).upper, Gio.File.newForPath("/a/b").getBasename());`,
    { env: noDisplay },
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: "false null a\n3 b\n" });
});

test("a worker that imports the bindings gets an error, and the process goes on", async () => {
  const { status, stdout } = await runScript(`${importing("Gtk")}
    import { Worker } from "node:worker_threads";
    const source = "import " + JSON.stringify(import.meta.resolve("girder-gtk/gi/Gtk"));
    const worker = new Worker(new URL("data:text/javascript," + encodeURIComponent(source)), { execArgv: [] });
    worker.on("error", (error) => console.log(error.message, new Gtk.Label({ label: "alive" }).label));`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^GTK runs on the main thread only.* alive\n$/);
});

test("each way to start libadwaita switches it on, so that a plain builder finds its classes", async () => {
  const build = `Gtk.Builder.newFromString('<interface><object class="AdwClamp" id="a"/></interface>', -1).getObject("a")`;
  // Asked of GTK, since any use of libadwaita itself would start it.
  const hasItsIcons = `Gtk.IconTheme.getForDisplay(Gdk.Display.getDefault()).getResourcePath().some((path) => /Adwaita/.test(path))`;
  for (const start of ["Adw.init()", build, `Gtk.init(); ${build}`]) {
    const script = `${importing("Adw", "Gdk", "Gtk")} ${start}; console.log(${hasItsIcons}, ${build}.constructor.name)`;
    expect(await runScript(script), start).toMatchObject({ status: 0, stdout: "true AdwClamp\n" });
  }
});
