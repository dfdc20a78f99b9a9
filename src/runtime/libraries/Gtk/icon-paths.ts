/*
 * An app's own icons. GTK loads its icon theme in a thread, and anew after each path that is added, which makes a
 * start a twentieth longer. A Gtk.Application adds the path itself, so this waits until an icon may be needed.
 */
import { callOnce, tryToStart } from "../../loop/startup.js";
import { bindFunction } from "../../members/callables.js";
import type { Extension } from "../../types/extension.js";
import { findNamespace } from "../../types/namespaces.js";

let mayNeedIcons = false;
let waitingBase: string | undefined;

function applicationHasAdded(base: string): boolean {
  const { Application } = findNamespace("Gio")?.exports as {
    Application: { getDefault(): { isRegistered: boolean; resourceBasePath: string | null } | null };
  };
  const application = Application.getDefault();
  return Boolean(
    application && "getWindows" in application && application.isRegistered && application.resourceBasePath === base,
  );
}

function addWaitingPath(): void {
  const base = waitingBase;
  if (base === undefined || !mayNeedIcons) return;
  waitingBase = undefined;
  if (!tryToStart() || applicationHasAdded(base)) return;
  const address = { name: "address", type: "size" } as const;
  const themeOf = bindFunction("Gtk", "initApp", {
    c: "gtk_icon_theme_get_for_display",
    params: [address],
    returns: { type: "size" },
  });
  const add = bindFunction("Gtk", "initApp", {
    c: "gtk_icon_theme_add_resource_path",
    params: [address, { name: "path", type: "utf8" }],
  });
  add(themeOf(callOnce("Gdk", { c: "gdk_display_get_default", returns: { type: "size" } })), `${base}/icons/`);
}

/** Lets GTK find the icons in the resources below `base`, as in `/org/example/Notes`. */
export function addIconResources(base: string): void {
  waitingBase = base;
  addWaitingPath();
}

export default {
  namespace: "Gtk",
  beforeUse(_namespace, label, type) {
    if (mayNeedIcons || !(label.startsWith("Gtk.IconTheme") || type?.isA("GtkWidget") || type?.isA("GtkBuilder")))
      return;
    mayNeedIcons = true;
    addWaitingPath();
  },
} satisfies Extension;
