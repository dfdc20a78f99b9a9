import { basename } from "node:path";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { errorInFile } from "../markup/ui-error.js";
import { classNamed, holdEventLoop, onLog, requireDisplay } from "../runtime/internal.js";
import { frame, type Framed, isDialog, type Size } from "./frames.js";
import { StandIns } from "./stand-ins.js";

export interface Look {
  readonly dark?: boolean | undefined;
  readonly size?: Size | undefined;
}

/** Builds a file, and presents its first window or dialog, or else a window around its first widget. */
export async function showPreview(path: string, { dark, size }: Look): Promise<Framed> {
  requireDisplay("girder preview");
  const standIns = new StandIns(path);
  const widget = chooseWidget(await standIns.build());
  if (!widget) throw errorInFile(path, "The file has no widget, so there is nothing to show.");
  // The app may supply in code what GTK misses here, and the rest is still worth seeing.
  onLog((_level, _domain, message, willThrow) => willThrow && (console.error(`${path}: warning: ${message}`), true));
  if (dark) darken();
  enableActions(widget, standIns.actions);
  return frame(widget, basename(path), size);
}

function chooseWidget(objects: readonly unknown[]): Gtk.Widget | undefined {
  const widgets = objects.filter((object) => object instanceof Gtk.Widget).filter((widget) => !widget.getParent());
  const isWindow = (widget: Gtk.Widget): boolean => widget instanceof Gtk.Window;
  const isPlain = (widget: Gtk.Widget): boolean => !(widget instanceof Gtk.Popover) && !isDialog(widget);
  const menu = objects.find((object) => object instanceof Gio.MenuModel);
  const chosen = widgets.find(isWindow) ?? widgets.find(isPlain) ?? widgets[0];
  return chosen ?? (menu && Gtk.PopoverMenu.newFromModel(menu));
}

/** libadwaita follows its own setting, and warns of GTK's. */
function darken(): void {
  const manager = classNamed("AdwStyleManager") as { getDefault(): { colorScheme: number } } | undefined;
  const FORCE_DARK = 4;
  if (manager) manager.getDefault().colorScheme = FORCE_DARK;
  else Gtk.Settings.getDefault()!.gtkApplicationPreferDarkTheme = true;
}

/** What names an action that is not there is greyed out. */
function enableActions(widget: Gtk.Widget, names: Iterable<string>): void {
  const groups = new Map<string, Gio.SimpleActionGroup>();
  for (const [, prefix, name] of [...names].map((whole) => /^([\w-]+)\.([a-z\d.-]+)$/i.exec(whole) ?? [])) {
    if (!prefix || !name) continue;
    if (!groups.has(prefix)) groups.set(prefix, new Gio.SimpleActionGroup());
    groups.get(prefix)!.addAction(new Gio.SimpleAction({ name }));
  }
  for (const [prefix, group] of groups) widget.insertActionGroup(prefix, group);
}

/** Keeps the process alive until the window is closed, or hidden by its `hide-on-close`. */
export async function untilClosed(window: Gtk.Window): Promise<void> {
  const release = holdEventLoop();
  await new Promise<void>((resolve) => window.once("unmap", () => resolve()));
  release();
}

/** A picture is of the state that transitions end in. */
export function stopAnimations(): void {
  requireDisplay("girder preview");
  Gtk.Settings.getDefault()!.gtkEnableAnimations = false;
}
