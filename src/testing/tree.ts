import Gtk from "girder-gtk/gi/Gtk";

export function* childrenOf(widget: Gtk.Widget): Generator<Gtk.Widget> {
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) yield child;
}

/** The widget and all below it, parents first. */
export function* subtree(widget: Gtk.Widget, includeHidden = false): Generator<Gtk.Widget> {
  if (!includeHidden && !widget.getMapped()) return;
  yield widget;
  for (const child of childrenOf(widget)) yield* subtree(child, includeHidden);
}

/** The widget and all above it, nearest first. */
export function* ancestry(widget: Gtk.Widget): Generator<Gtk.Widget> {
  for (let current: Gtk.Widget | null = widget; current; current = current.getParent()) yield current;
}

export function toplevels(): Gtk.Window[] {
  return Gtk.Window.listToplevels().filter((widget) => widget instanceof Gtk.Window);
}

/** The text that the widget itself shows, without markup or mnemonics. */
export function textOf(widget: Gtk.Widget): string | undefined {
  if (widget instanceof Gtk.Label) return widget.getText();
  if (widget instanceof Gtk.TextView) return widget.getBuffer().text ?? "";
  // An entry holds its text in an inner editable, which must not count a second time.
  if (widget instanceof Gtk.Editable) return delegatorOf(widget) ? undefined : widget.getText();
  // By name, because the class is missing from bindings for GTK before 4.8.
  if (widget.constructor.name.endsWith("Inscription")) return (widget as { text?: string | null }).text ?? "";
  return undefined;
}

/** The entry that this editable holds the text for. */
export function delegatorOf(editable: Gtk.Editable): Gtk.Widget | undefined {
  return [...ancestry(editable)].find((above) => above instanceof Gtk.Editable && above.getDelegate() === editable);
}

/** The names that a programmer gave the widget: its `name`, and its id in a `.ui` file. */
export function idsOf(widget: Gtk.Widget): string[] {
  const id = widget.getBuildableId();
  // GtkBuilder makes up ids like "___object_1___".
  return [widget.name, id?.startsWith("___") ? null : id].filter((name): name is string => Boolean(name));
}
