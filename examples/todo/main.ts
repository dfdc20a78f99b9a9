import { join } from "node:path";
import Adw from "girder-gtk/gi/Adw";
import GLib from "girder-gtk/gi/GLib";
import { initGettext } from "girder-gtk/i18n";
import { loadTasks, saveTasks } from "./storage.js";
import { TodoWindow } from "./window.js";

initGettext("girder-todo");
const path = join(GLib.getUserDataDir(), "girder-todo", "tasks.json");
const app = new Adw.Application({ applicationId: "org.example.Todo" });

function createWindow(): TodoWindow {
  const window = new TodoWindow(loadTasks(path));
  window.on("tasks-changed", () => saveTasks(path, window.tasks));
  app.addWindow(window);
  return window;
}

app.on("startup", () => app.setAccelsForAction("window.close", ["<Control>q", "<Control>w"]));
app.on("activate", () => (app.activeWindow ?? createWindow()).present());
process.exitCode = await app.runAsync();
