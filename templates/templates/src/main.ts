import { addActions } from "girder-gtk/app";
import Adw from "girder-gtk/gi/Adw";
import { showAbout } from "./about.js";
import { appInfo } from "./app.js";
import { MainWindow } from "./window.js";

const app = new Adw.Application({ applicationId: appInfo.id });

app.on("startup", () => {
  addActions(app, {
    about: { activate: () => showAbout(app.activeWindow) },
    quit: { accelerator: ["<Control>q", "<Control>w"], activate: () => app.quit() },
  });
});

app.on("activate", () => {
  const window = app.activeWindow ?? new MainWindow({ application: app });
  window.present();
});

process.exitCode = await app.runAsync();
