/*
 * Lets a closed window be collected with all that is in it.
 *
 * A wrapper is a root for the garbage collector while C holds its object, and a window holds its children. So a child's
 * handler that refers to the window would keep both for ever. Once the window is closed, it keeps those handlers
 * itself. They go on working for as long as anything refers to the window, and go with it after that.
 */
import { addon } from "../../host/addon.js";
import { whenStarted } from "../../loop/startup.js";
import type { Extension, Namespace } from "../../types/extension.js";
import { reportHandlerError } from "../../errors/reporting.js";
import { connect, disconnect } from "../../members/handlers.js";
import { findProperty } from "../../members/properties.js";
import { widgetTreeSymbols } from "../../checks/widget-tree.js";
import type { WrapperState } from "../../lifetime/wrapper-state.js";
import { stateOf } from "../../lifetime/wrappers.js";

interface ListModel extends Iterable<object> {
  getItem(position: number): object;
}

const LABEL = "Gtk.Window.destroy";

/** GTK emits `destroy` when the last reference goes, and the wrapper holds one until it is collected. */
function runDestroyHandlers(window: object, state: WrapperState): void {
  for (const [id, { signal, run }] of [...(state.kept ?? [])]) {
    if (signal !== "destroy" || !state.kept?.has(id)) continue;
    disconnect(state, id);
    try {
      Promise.resolve(run.call(window)).catch(reportHandlerError);
    } catch (error) {
      reportHandlerError(error);
    }
  }
}

/** Factories and actions may be shared, so they keep their handlers, and the window lets go of them instead. */
function dropFactories(object: object): void {
  const { type } = stateOf(object, LABEL);
  if (type.isA("GtkColumnView")) for (const column of (object as { columns: ListModel }).columns) dropFactories(column);
  else if (type.isA("GtkListBase") || type.isA("GtkColumnViewColumn")) findProperty(type, "factory")?.set(object, null);
}

function dropActions(window: object): void {
  const actions = window as { listActions(): string[]; removeAction(name: string): void };
  for (const name of actions.listActions()) actions.removeAction(name);
}

/** A function of its own, so that the handler holds the child and nothing more. */
function reclaimWhenMoved(widget: object, members: readonly WrapperState[]): void {
  connect(widget, "notify::root", () => members.forEach((state) => state.reclaim()), undefined, true);
}

function release(window: object): void {
  const state = stateOf(window, LABEL);
  // A window holds a row that leaves while it has the focus until its next frame, and the row holds its factory.
  (window as { setFocus(widget: null): void }).setFocus(null);
  // By the widget that they move with: a controller stays with its widget.
  const lenders = new Map<object, WrapperState[]>();
  for (const object of addon.wrappedDescendants(state.handle, widgetTreeSymbols())) {
    const member = stateOf(object, LABEL);
    dropFactories(object);
    if (!member.kept?.size) continue;
    const widget = member.type.isA("GtkWidget") ? object : (object as { widget: object }).widget;
    lenders.set(widget, [...(lenders.get(widget) ?? []), member]);
  }
  for (const [widget, members] of lenders) if (widget !== window) reclaimWhenMoved(widget, members);
  state.borrowed = [...lenders].flatMap(([widget, members]) =>
    (widget === window ? members : [stateOf(widget, LABEL), ...members]).map((member) => member.lend()),
  );
  if (state.type.isA("GtkApplicationWindow")) dropActions(window);
}

function onClosed(window: object): void {
  runDestroyHandlers(window, stateOf(window, LABEL));
  // Later, since the code that closes a window often moves its contents to another.
  queueMicrotask(() => {
    try {
      release(window);
    } catch (error) {
      reportHandlerError(error);
    }
  });
}

function watchWindows(gtk: Namespace): void {
  const toplevels = (gtk.Window as { getToplevels(): ListModel }).getToplevels();
  const open = [...toplevels];
  const onChanged = (position: number, removed: number, added: number): void => {
    const opened = Array.from({ length: added }, (_, index) => toplevels.getItem(position + index));
    open.splice(position, removed, ...opened).forEach(onClosed);
  };
  connect(toplevels, "items-changed", onChanged, undefined, false);
}

export default {
  namespace: "Gtk",
  decorate: { Window: (_, gtk) => (gtk.MAJOR_VERSION === 4 ? whenStarted(() => watchWindows(gtk)) : undefined) },
} satisfies Extension;
