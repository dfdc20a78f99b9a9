import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import GLib from "girder-gtk/gi/GLib";
import { Task } from "./task.js";

interface SavedTask {
  title: string;
  done: boolean;
}

export function loadTasks(path: string): Task[] {
  if (!existsSync(path)) return [];
  const saved = JSON.parse(readFileSync(path, "utf8")) as SavedTask[];
  return saved.map(({ title, done }) => new Task({ title, done }));
}

export function saveTasks(path: string, tasks: readonly Task[]): void {
  const saved: SavedTask[] = tasks.map(({ title, done }) => ({ title, done }));
  mkdirSync(dirname(path), { recursive: true });
  // GLib replaces the file atomically.
  GLib.fileSetContents(path, JSON.stringify(saved, null, 2));
}
