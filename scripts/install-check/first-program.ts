import Gtk from "girder-gtk/gi/Gtk";

const app = new Gtk.Application({ applicationId: "org.example.Hello" });
app.on("activate", () => {
  const button = new Gtk.Button({ label: "Quit", hexpand: true, marginTop: 12, cssClasses: ["pill"] });
  button.on("clicked", () => app.quit());
  new Gtk.ApplicationWindow({ application: app, child: button, title: "Hello" }).present();
});
process.exitCode = await app.runAsync();
