import Adw from "girder-gtk/gi/Adw";
import { loadStylesheet } from "girder-gtk/ui";
import { mainWindow } from "./window.js";

const app = new Adw.Application({ applicationId: "{{applicationId}}" });

app.on("startup", () => {
  loadStylesheet(new URL("../data/style.css", import.meta.url));
  app.setAccelsForAction("window.close", ["<Control>w", "<Control>q"]);
});

app.on("activate", () => {
  const window = app.activeWindow ?? mainWindow(app).gtk;
  window.present();
});

process.exitCode = await app.runAsync();
