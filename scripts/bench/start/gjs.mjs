import GLib from "gi://GLib";
import Gtk from "gi://Gtk?version=4.0";
import System from "system";

const app = new Gtk.Application({ applicationId: "org.example.Start" });
app.connect("activate", () => {
  const window = new Gtk.ApplicationWindow({ application: app, child: new Gtk.Button({ label: "Quit" }) });
  window.present();
  window.get_frame_clock().connect("after-paint", () => {
    print(Date.now(), new TextDecoder().decode(GLib.file_get_contents("/proc/self/status")[1]));
    System.exit(0);
  });
});
app.run([]);
