import { addActions } from "girder-gtk/app";
import Adw from "girder-gtk/gi/Adw";
import { showAbout } from "./about.js";
import { appInfo } from "./app.js";
import { mainWindow } from "./window.js";

const app = new Adw.Application({ applicationId: appInfo.id });

app.on("startup", () => {
  addActions(app, {
    about: { activate: () => showAbout(app.activeWindow) },
    quit: { accelerator: ["<Control>q", "<Control>w"], activate: () => app.quit() },
  });
});

app.on("activate", () => {
  const window = app.activeWindow ?? mainWindow(app).gtk;
  window.present();
});

process.exitCode = await app.runAsync();
