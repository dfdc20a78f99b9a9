import Gtk from "girder-gtk/gi/Gtk";
import { readFileSync } from "node:fs";

const app = new Gtk.Application({ applicationId: "org.example.Start" });
app.on("activate", () => {
  const window = new Gtk.ApplicationWindow({ application: app, child: new Gtk.Button({ label: "Quit" }) });
  window.present();
  window.getFrameClock().once("after-paint", () => {
    console.log(Date.now(), readFileSync("/proc/self/status", "utf8"));
    if (process.argv[2] !== "idle") process.exit();
    setTimeout(measureIdle, 2000);
  });
});
await app.runAsync();

function measureIdle() {
  const before = process.cpuUsage();
  setTimeout(() => {
    const { user, system } = process.cpuUsage(before);
    console.log(`Idle: ${(100 * (user + system)) / 3e6}`);
    app.quit();
  }, 3000);
}
