import { setTimeout as sleep } from "node:timers/promises";
import { Window, type Child, type Component } from "girder-gtk";
import type Gtk from "girder-gtk/gi/Gtk";
import { onHandlerError } from "girder-gtk/runtime";
import { onTestFinished, vi } from "vitest";

/** Retries until `check` stops throwing. GTK runs meanwhile. */
export function eventually(check: () => unknown): Promise<unknown> {
  return vi.waitFor(check, { timeout: 10_000, interval: 10 });
}

/** Resolves when the window has been laid out and painted. */
export async function painted({ gtk }: Component): Promise<void> {
  const clock = gtk.getFrameClock();
  if (!clock) throw new Error("The window is not showing");
  await new Promise((resolve) => {
    clock.once("after-paint", () => resolve(undefined));
    gtk.queueDraw();
  });
  await sleep(0);
}

/** Shows a component in a window that closes with the test. */
export async function show(content: Child, width = 400, height = 300): Promise<Window> {
  const window = new Window({ preferredSize: { width, height } });
  onTestFinished(() => window.deinit());
  await painted(window.set(content).show());
  return window;
}

/** `[x, y, width, height]` in the window. */
export function boundsOf({ gtk }: { gtk: Gtk.Widget }): [number, number, number, number] {
  const [, bounds] = gtk.computeBounds(gtk.getRoot() as Gtk.Widget);
  return [bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight()];
}

/** The messages of the errors that are reported from now until the test ends. */
export function reported(): string[] {
  const messages: string[] = [];
  onTestFinished(onHandlerError((error) => messages.push((error as Error).message)));
  return messages;
}

export function descendants(widget: Gtk.Widget): Gtk.Widget[] {
  const found: Gtk.Widget[] = [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    found.push(child, ...descendants(child));
  }
  return found;
}

/** Collects garbage until all the objects are gone, or for long enough. Returns how many are left. */
export async function survivors(references: readonly WeakRef<object>[], patience = 20_000): Promise<number> {
  let left = references.length;
  for (const end = Date.now() + patience; left > 0 && Date.now() < end;) {
    await sleep(10);
    globalThis.gc?.();
    left = references.filter((reference) => reference.deref()).length;
  }
  return left;
}
