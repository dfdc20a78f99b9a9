import Gtk from "girder-gtk/gi/Gtk";
import { render, type RenderOptions, type Screen, type Subject } from "girder-gtk/testing";
import { onTestFinished } from "vitest";

export function box(...children: Gtk.Widget[]): Gtk.Box {
  const column = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
  for (const child of children) column.append(child);
  return column;
}

/** Renders for the running test only. */
export async function show(subject: Subject, options?: RenderOptions): Promise<Screen> {
  const screen = await render(subject, options);
  onTestFinished(screen.close);
  return screen;
}
