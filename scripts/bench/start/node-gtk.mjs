import gi from "node-gtk";
import { readFileSync } from "node:fs";

const Gtk = gi.require("Gtk", "4.0");
const app = new Gtk.Application({ applicationId: "org.example.Start" });
app.on("activate", () => {
  const window = new Gtk.ApplicationWindow({ application: app, child: new Gtk.Button({ label: "Quit" }) });
  window.present();
  window.getFrameClock().once("after-paint", () => {
    console.log(Date.now(), readFileSync("/proc/self/status", "utf8"));
    process.exit();
  });
});
app.run([]);
