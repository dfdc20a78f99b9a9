import type Gtk from "girder-gtk/gi/Gtk";
import { accessibleName } from "./accessible-name.js";
import { roleOf } from "./roles.js";
import { stateOf } from "./states.js";
import { childrenOf, idsOf, textOf } from "./tree.js";

const MAX_LINES = 400;
const MAX_TEXT = 80;
/** Roles that say nothing about a widget. */
const PLAIN_ROLES = new Set(["widget", "generic", "group", "none", "presentation"]);

const quote = (text: string): string => JSON.stringify(text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

/** One line with all that queries can find the widget by: `GtkButton #ok role=button name="OK"`. */
export function describeWidget(widget: Gtk.Widget): string {
  const [role, name, text] = [roleOf(widget), accessibleName(widget), textOf(widget)];
  return [
    widget.constructor.name,
    ...new Set(idsOf(widget).map((id) => `#${id}`)),
    !PLAIN_ROLES.has(role) && `role=${role}`,
    name && name !== text && `name=${quote(name)}`,
    text !== undefined && `text=${quote(text)}`,
    stateOf(widget, "checked") && "(checked)",
    !PLAIN_ROLES.has(role) && role !== "label" && stateOf(widget, "selected") && "(selected)",
    !widget.getSensitive() && "(insensitive)",
    !widget.getMapped() && "(hidden)",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Boxes and other parts that no query would look for only make the tree hard to read. */
function isWorthALine(widget: Gtk.Widget): boolean {
  return !PLAIN_ROLES.has(roleOf(widget)) || Boolean(textOf(widget)) || Boolean(widget.name);
}

/** The widgets that have a role, a text or a name, as an indented tree. What is inside a hidden widget is left out. */
export function describeTree(roots: readonly Gtk.Widget[]): string {
  const lines: string[] = [];
  let omitted = 0;
  const visit = (widget: Gtk.Widget, depth: number): void => {
    const isShown = depth === 0 || isWorthALine(widget);
    if (isShown && lines.length >= MAX_LINES) omitted++;
    else if (isShown) lines.push("  ".repeat(depth) + describeWidget(widget));
    if (widget.getMapped()) for (const child of childrenOf(widget)) visit(child, depth + Number(isShown));
  };
  for (const root of roots) visit(root, 0);
  if (omitted > 0) lines.push(`… and ${omitted} more`);
  return lines.join("\n") || "(no window is open)";
}
