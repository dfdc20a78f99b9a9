// gjs -m window.gjs PREFIX WINDOW.ui: the window of a new app, with the same resources, settings and translations.
import Adw from "gi://Adw?version=1";
import Gio from "gi://Gio";
import GLib from "gi://GLib";
import GObject from "gi://GObject";
import Gettext from "gettext";
import System from "system";

const [prefix, ui] = ARGV;
const id = "org.example.Sample";
const data = `${prefix}/lib/sample/app-data`;
Gio.resources_register(Gio.Resource.load(`${data}/app.gresource`));
Gettext.bindtextdomain(id, `${prefix}/share/locale`);
Gettext.textdomain(id);
const schemas = Gio.SettingsSchemaSource.new_from_directory(data, Gio.SettingsSchemaSource.get_default(), true);
const settings = new Gio.Settings({ settingsSchema: schemas.lookup(id, false) });

const MainWindow = GObject.registerClass(
  { GTypeName: "MainWindow", Template: GLib.filename_to_uri(ui, null), Children: ["name_entry"] },
  class extends Adw.ApplicationWindow {
    on_greet() {}
  },
);

const app = new Adw.Application({ applicationId: id });
app.connect("startup", () => {
  for (const name of ["about", "quit"]) app.add_action(new Gio.SimpleAction({ name }));
  app.set_accels_for_action("app.quit", ["<Control>q", "<Control>w"]);
});
app.connect("activate", () => {
  const window = new MainWindow({ application: app });
  settings.bind("name", window.name_entry, "text", Gio.SettingsBindFlags.DEFAULT);
  window.present();
  window.get_frame_clock().connect("after-paint", () => {
    print(Date.now());
    System.exit(0);
  });
});
app.run([]);
