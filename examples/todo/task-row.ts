import Adw from "girder-gtk/gi/Adw";
import GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import template from "./task-row.ui.js";
import { Task } from "./task.js";

const { BIDIRECTIONAL, SYNC_CREATE } = GObject.BindingFlags;

export class TaskRow extends subclass(Adw.ActionRow, {
  template,
  properties: { task: { type: Task } },
  signals: { "delete-requested": {} },
}) {
  constructor(task: Task) {
    super({ task });
    task.bindProperty("done", this.ui.done_button, "active", BIDIRECTIONAL | SYNC_CREATE);
  }

  on_toggled(button: Gtk.CheckButton): void {
    if (button.active) this.addCssClass("dim-label");
    else this.removeCssClass("dim-label");
  }

  on_delete_clicked(): void {
    this.emit("delete-requested");
  }
}
register(TaskRow);
