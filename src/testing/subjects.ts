/* What `render` can show: each kind of subject, and the window that it comes in. */
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { classNamed } from "../runtime/internal.js";
import { widgetOf, type Target } from "./target.js";
import { ancestry, toplevels } from "./tree.js";
import { retry } from "./wait.js";

/** A dialog that is no widget: a `Gtk.AlertDialog`, or a `Gtk.NativeDialog`. */
type DialogObject = Gtk.NativeDialog | { show(parent: Gtk.Window | null): void };

export type Subject = Target | Gtk.Application | DialogObject;

export interface Stage {
  readonly window: Gtk.Window;
  /** Runs once the window has its size. */
  present(): void;
  /** Runs before the windows are destroyed. */
  leave?(): void;
}

/** How long a window may take to come up. */
export const SHOW_TIMEOUT_MS = 10_000;
/** Room for a dialog to float in. In a smaller window, libadwaita makes it a sheet. */
const HOST_SIZE = { defaultWidth: 800, defaultHeight: 600 };

function isA(value: unknown, typeName: string): boolean {
  const cls = classNamed(typeName);
  return typeof cls === "function" && value instanceof cls;
}

function stageWidget(subject: Target): Stage {
  const widget = widgetOf(subject, "render");
  const top = [...ancestry(widget)].at(-1)!;
  if (isA(top, "AdwDialog")) {
    const window = new (classNamed("AdwWindow") as typeof Gtk.Window)(HOST_SIZE);
    const dialog = top as Gtk.Widget & { present(parent: Gtk.Widget): void };
    return { window, present: () => (window.present(), dialog.present(window)) };
  }
  const own = subject === widget ? {} : (subject as { show?(): void; deinit?(): void });
  if (top instanceof Gtk.Window) {
    // A component window counts itself as open in its own show().
    return { window: top, present: () => (widget === top && own.show?.(), top.present()) };
  }
  const window = new Gtk.Window({ child: top });
  return {
    window,
    present: () => window.present(),
    // The test's widget outlives the window that was made for it, but a component ends with its window.
    leave() {
      if (window.child === top) window.child = null;
      own.deinit?.();
    },
  };
}

/** The run of the last application that was rendered. Until it ends, it has its id's place on the session bus. */
let lastRun: Promise<unknown> | undefined;

async function stageApplication(application: Gtk.Application): Promise<Stage> {
  let hasEnded: Error | undefined;
  const isOwnRun = !application.getIsRegistered();
  let run: Promise<unknown> | undefined;
  if (isOwnRun) {
    await lastRun;
    // Or else the user's own copy of the app, if it runs, would be the one to open a window.
    application.flags |= Gio.ApplicationFlags.NON_UNIQUE;
    run = application.runAsync([]).then(
      (status) => (hasEnded = new Error(`render: the application ended with status ${status}, and has no window`)),
      (error: Error) => (hasEnded = error),
    );
  } else if (application.getWindows().length === 0) application.activate();
  const leave = (): void => {
    if (!isOwnRun) return;
    application.quit();
    lastRun = run;
  };
  try {
    const window = await retry(
      () => hasEnded ?? application.getWindows().at(-1) ?? fail("the application opened no window"),
      {
        timeout: SHOW_TIMEOUT_MS,
      },
    );
    if (window instanceof Error) throw window;
    return { window, present: () => window.present(), leave };
  } catch (error) {
    leave();
    throw error;
  }
}

async function stageDialog(dialog: DialogObject): Promise<Stage> {
  const earlier = toplevels().filter((window) => window.getVisible());
  dialog.show(null);
  const isNew = (window: Gtk.Window): boolean => window.getVisible() && !earlier.includes(window);
  const window = await retry(() => toplevels().find(isNew) ?? fail("the dialog opened no window"), {
    timeout: SHOW_TIMEOUT_MS,
  });
  return { window, present: () => window.present(), leave: () => dialog instanceof Gtk.NativeDialog && dialog.hide() };
}

function fail(cause: string): never {
  throw new Error(`render: ${cause}`);
}

export function stage(subject: Subject): Stage | Promise<Stage> {
  if (subject instanceof Gtk.Application) return stageApplication(subject);
  if (subject instanceof Gtk.NativeDialog || isA(subject, "GtkAlertDialog"))
    return stageDialog(subject as DialogObject);
  return stageWidget(subject as Target);
}
