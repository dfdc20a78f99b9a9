import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import type Gtk from "girder-gtk/gi/Gtk";
import { _, ngettext } from "girder-gtk/i18n";
import { register, subclass } from "girder-gtk/object";
import { TaskRow } from "./task-row.js";
import { Task } from "./task.js";
import template from "./window.ui.js";

export class TodoWindow extends subclass(Adw.ApplicationWindow, {
  template,
  properties: { summary: { type: "string", default: "" } },
  signals: { "tasks-changed": {} },
}) {
  readonly #tasks = Gio.ListStore.new(Task);
  readonly #clearDone = new Gio.SimpleAction({ name: "clear-done" });

  constructor(tasks: readonly Task[] = []) {
    super();
    this.ui.list.bindModel(this.#tasks, (task) => this.#createRow(task as Task));
    this.#clearDone.on("activate", () => this.#delete(this.tasks.filter((task) => task.done)));
    this.addAction(this.#clearDone);
    for (const task of tasks) this.#tasks.append(task);
    this.#update();
    this.setFocus(this.ui.entry);
  }

  get tasks(): Task[] {
    return [...this.#tasks];
  }

  on_entry_activate(entry: Gtk.Entry): void {
    const title = entry.text.trim();
    if (title === "") return;
    entry.text = "";
    this.#tasks.append(new Task({ title }));
    this.#update();
  }

  #createRow(task: Task): TaskRow {
    const row = new TaskRow(task);
    row.on("delete-requested", () => this.#delete([task]));
    row.ui.done_button.on("toggled", () => this.#update());
    return row;
  }

  #delete(doomed: readonly Task[]): void {
    const places = doomed.map((task) => ({ task, position: this.tasks.indexOf(task) }));
    for (const { position } of places.toReversed()) this.#tasks.remove(position);
    this.#update();

    const title = ngettext("%d task deleted", "%d tasks deleted", doomed.length).replace("%d", `${doomed.length}`);
    const toast = new Adw.Toast({ title, buttonLabel: _("_Undo") });
    toast.once("button-clicked", () => {
      for (const { task, position } of places) this.#tasks.insert(Math.min(position, this.tasks.length), task);
      this.#update();
    });
    this.ui.toasts.addToast(toast);
  }

  #update(): void {
    const { pages, empty_page, list_page } = this.ui;
    const total = this.tasks.length;
    const open = this.tasks.filter((task) => !task.done).length;
    pages.visibleChild = total === 0 ? empty_page : list_page;
    this.summary = open === 0 ? "" : ngettext("%d task left", "%d tasks left", open).replace("%d", `${open}`);
    this.#clearDone.enabled = open < total;
    this.emit("tasks-changed");
  }
}
register(TodoWindow);
