/* What closing a window means. GTK disposes a window with its last reference, and the wrapper holds one until it is
 * collected: so what an app expects of that moment is done here. */
import { addon } from "../../host/addon.js";
import { whenStarted } from "../../loop/startup.js";
import type { Extension, Namespace } from "../../types/extension.js";
import { reportHandlerError } from "../../errors/reporting.js";
import { connect, disconnect } from "../../members/handlers.js";
import { widgetTreeSymbols } from "../../checks/widget-tree.js";
import { stateOf } from "../../lifetime/wrappers.js";

interface ListModel<Item> extends Iterable<Item> {
  getItem(position: number): Item;
}

interface Widget {
  getAncestor(type: bigint): Widget | null;
  getRoot(): object | null;
}

interface Window extends Widget {
  defaultWidget: Widget | null;
  getFocus(): Widget | null;
  setFocus(widget: null): void;
}

interface ActionMap {
  listActions(): string[];
  lookupAction(name: string): object;
  removeAction(name: string): void;
}

/** A list view, a grid view or a column. */
interface RowMaker {
  factory: object | null;
}

const LABEL = "Gtk.Window.destroy";

function runDestroyHandlers(widget: object): void {
  const state = stateOf(widget, LABEL);
  for (const [id, { signal, run }] of [...(state.kept ?? [])]) {
    if (signal !== "destroy" || !state.kept?.has(id)) continue;
    disconnect(state, id);
    try {
      Promise.resolve(run.call(widget)).catch(reportHandlerError);
    } catch (error) {
      reportHandlerError(error);
    }
  }
}

function hasHandler(object: object | null, signals: readonly string[]): boolean {
  const kept = object && stateOf(object, LABEL).kept;
  return [...(kept?.values() ?? [])].some(({ signal }) => signals.includes(signal ?? ""));
}

function rowMakersOf(widget: object): RowMaker[] {
  const { type } = stateOf(widget, LABEL);
  if (type.isA("GtkColumnView")) return [...(widget as { columns: ListModel<RowMaker> }).columns];
  return type.isA("GtkListBase") ? [widget as RowMaker] : [];
}

/** An `unbind` handler takes a row's handlers off an item that may outlive the window. The rows return with a new one. */
function unbindRows(view: object): void {
  for (const maker of rowMakersOf(view)) {
    const { factory } = maker;
    if (!hasHandler(factory, ["unbind", "teardown"])) continue;
    maker.factory = null;
    connect(view, "notify::root", () => void (maker.factory ??= factory), undefined, true);
  }
}

/** Such an action holds its object, which may be the window: a cycle within C. */
function dropPropertyActions(window: ActionMap): void {
  for (const name of window.listActions()) {
    if (stateOf(window.lookupAction(name), LABEL).type.isA("GPropertyAction")) window.removeAction(name);
  }
}

/**
 * An editable label that loses the focus sets a timer of 100 ms, which may take the focus back, and which GTK 4.8 leaves
 * running when it frees the label. So the window is kept until the focus has stayed away.
 */
function dropFocus(window: Window): void {
  const label = addon.gtypeNamed("GtkEditableLabel");
  const mayTakeItBack = Boolean(label && window.getFocus()?.getAncestor(label));
  window.setFocus(null);
  if (mayTakeItBack) setTimeout(dropFocus, 150, window).unref();
}

function finishContents(window: Window): void {
  const { handle, type } = stateOf(window, LABEL);
  if (type.isA("GtkApplicationWindow")) dropPropertyActions(window as Window & ActionMap);
  // A window holds a row that leaves while it has the focus until its next frame, and there will be none.
  dropFocus(window);
  // One that lies outside may be freed first, and the window would touch it as it goes.
  if (window.defaultWidget && window.defaultWidget.getRoot() !== window) window.defaultWidget = null;
  const widgets = addon.wrappedDescendants(handle, widgetTreeSymbols()) as Widget[];
  for (const widget of widgets)
    if (hasHandler(widget, ["destroy"]) && widget.getRoot() === window) runDestroyHandlers(widget);
  for (const view of addon.wrappedDescendants(handle, widgetTreeSymbols())) unbindRows(view);
  addon.scheduleCount();
}

function onClosed(window: Window): void {
  runDestroyHandlers(window);
  // Later, since the code that closes a window often moves its contents to another.
  queueMicrotask(() => {
    try {
      finishContents(window);
    } catch (error) {
      reportHandlerError(error);
    }
  });
}

function watchWindows(gtk: Namespace): void {
  const toplevels = (gtk.Window as { getToplevels(): ListModel<Window> }).getToplevels();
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
