import { addActions } from "girder-gtk/app";
import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import { showAbout } from "./about.js";
import { appInfo } from "./app.js";
import { followAppearance } from "./appearance.js";
import { showPreferences } from "./preferences.js";
import { EditorWindow } from "./window.js";

const app = new Adw.Application({ applicationId: appInfo.id, flags: Gio.ApplicationFlags.HANDLES_OPEN });

const mainWindow = (): EditorWindow =>
  app.getWindows().find((window) => window instanceof EditorWindow) ?? new EditorWindow({ application: app });

app.on("startup", () => {
  followAppearance();
  addActions(app, {
    preferences: { accelerator: "<Control>comma", activate: () => showPreferences(app.activeWindow) },
    about: { activate: () => showAbout(app.activeWindow) },
    // The window asks about unsaved changes, which app.quit() would not.
    quit: { accelerator: "<Control>q", activate: () => app.getWindows().forEach((window) => window.close()) },
  });
});

app.on("activate", () => {
  const window = mainWindow();
  if (window.documents.length === 0) window.newDocument();
  window.present();
});

// Files come from the command line and from the desktop, also while the app is running.
app.on("open", async (files) => {
  const window = mainWindow();
  window.present();
  await window.open(files);
});

process.exitCode = await app.runAsync();
