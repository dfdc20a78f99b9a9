import { attribute, dashed, type UiElement } from "../tree.js";
import type { ObjectTypeInfo } from "./type-source.js";

/** The class that had the members, their names, and what replaces them in GTK 4. */
type Row = readonly [owner: string, names: string, advice: string];

const MARGINS = 'Use "margin-top", "margin-bottom", "margin-start" and "margin-end".';
const ALIGN = 'Use "halign" and "valign".';

const PROPERTIES: readonly Row[] = [
  ["GtkWidget", "margin-left", 'Use "margin-start".'],
  ["GtkWidget", "margin-right", 'Use "margin-end".'],
  ["GtkWidget", "margin border-width xpad ypad", MARGINS],
  ["GtkWidget", "expand", 'Use "hexpand" and "vexpand".'],
  ["GtkWidget", "xalign yalign", ALIGN],
  ["GtkWidget", "no-show-all", 'Widgets are visible by default: set "visible" to false.'],
  ["GtkWidget", "can-default", 'Set "default-widget" on the window.'],
  ["GtkWidget", "is-focus", 'Set "focus-widget" on the window.'],
  ["GtkWidget", "events extension-events", "Every widget gets all events: add an event controller."],
  ["GtkWidget", "app-paintable double-buffered resize-mode", "Remove it, and style the widget with CSS."],
  ["GtkWidget", "use-action-appearance related-action", 'Use "action-name".'],
  ["GtkWidget", "shadow-type", 'Use "has-frame" where there is one, or the style class "frame".'],
  ["GtkButton", "relief", 'Use "has-frame".'],
  ["GtkButton", "image always-show-image image-position", 'Use "icon-name", or set "child".'],
  ["GtkCheckButton", "draw-indicator", "For a button without an indicator, use GtkToggleButton."],
  ["GtkMenuButton", "popup use-popover", 'Use "popover" or "menu-model".'],
  ["GtkImage", "pixbuf surface pixbuf-animation", 'Use "paintable" or "file", or a GtkPicture.'],
  ["GtkLabel", "angle", 'Rotate it with a CSS "transform".'],
  ["GtkLabel", "track-visited-links pattern", "Remove it."],
  ["GtkFrame", "label-yalign", "Remove it."],
  ["GtkBox", "layout-style", ALIGN],
  ["GtkHeaderBar", "title subtitle has-subtitle custom-title", 'Use "title-widget", or the window\'s "title".'],
  ["GtkHeaderBar", "show-close-button", 'Use "show-title-buttons".'],
  ["GtkPopover", "relative-to", "A popover points to its parent: make it the popover of a GtkMenuButton."],
  ["GtkPopover", "modal", 'Use "autohide".'],
  ["GtkStack", "homogeneous", 'Use "hhomogeneous" and "vhomogeneous".'],
  ["GtkWindow", "icon", 'Use "icon-name".'],
  [
    "GtkWindow",
    "type type-hint window-position gravity role skip-taskbar-hint skip-pager-hint urgency-hint has-resize-grip",
    'The window manager decides: remove it, and set "transient-for" on a dialog.',
  ],
  ["GtkGridLayoutChild", "left-attach", 'Use "column".'],
  ["GtkGridLayoutChild", "top-attach", 'Use "row".'],
  ["GtkGridLayoutChild", "width right-attach", 'Use "column-span".'],
  ["GtkGridLayoutChild", "height bottom-attach", 'Use "row-span".'],
];

const SIGNALS: readonly Row[] = [
  ["GtkWindow", "delete-event", 'Use "close-request".'],
  ["GtkWindow", "configure-event window-state-event", 'Use "notify::default-width" or "notify::maximized".'],
  ["GtkWidget", "button-press-event button-release-event", "Add a GtkGestureClick as a <child>."],
  ["GtkWidget", "key-press-event key-release-event", "Add a GtkEventControllerKey as a <child>."],
  [
    "GtkWidget",
    "motion-notify-event enter-notify-event leave-notify-event",
    "Add a GtkEventControllerMotion as a <child>.",
  ],
  ["GtkWidget", "scroll-event", "Add a GtkEventControllerScroll as a <child>."],
  ["GtkWidget", "focus-in-event focus-out-event", "Add a GtkEventControllerFocus as a <child>."],
  ["GtkWidget", "event", "Add a GtkEventControllerLegacy as a <child>."],
  ["GtkWidget", "draw expose-event", "Use a GtkDrawingArea's draw function, or override the snapshot method."],
  ["GtkWidget", "size-allocate configure-event", 'Use GtkDrawingArea\'s "resize", or override the virtual method.'],
  ["GtkWidget", "drag-begin drag-end drag-data-get", "Add a GtkDragSource as a <child>."],
  ["GtkWidget", "drag-drop drag-motion drag-leave drag-data-received", "Add a GtkDropTarget as a <child>."],
  ["GtkWidget", "popup-menu populate-popup", 'Use the "extra-menu" property or a GtkPopoverMenu.'],
  ["GtkCheckButton", "clicked", 'Use "toggled".'],
];

const STOCK_PROPERTY = /^(use-stock|stock|stock-id|stock-size|icon-set|(primary|secondary)-icon-stock)$/;

/** Stock items whose icon is not simply named after them. */
const STOCK_ICONS: ReadonlyMap<string, string> = new Map([
  ...["new", "open", "save", "save-as", "print", "properties"].map((name) => [name, `document-${name}`] as const),
  ...["copy", "cut", "paste", "delete", "find", "undo", "redo", "clear"].map((name) => [name, `edit-${name}`] as const),
  ["add", "list-add"],
  ["remove", "list-remove"],
  ["close", "window-close"],
  ["quit", "application-exit"],
  ["refresh", "view-refresh"],
  ["about", "help-about"],
  ["go-back", "go-previous"],
  ["go-forward", "go-next"],
]);

function adviceFrom(rows: readonly Row[], type: ObjectTypeInfo, name: string): string | undefined {
  return rows.find(([owner, names]) => names.split(" ").includes(name) && type.isA(owner))?.[2];
}

/** For a property that the class does not have. `object` is the element that sets it. */
export function legacyPropertyAdvice(type: ObjectTypeInfo, name: string, object?: UiElement): string | undefined {
  if (!STOCK_PROPERTY.test(name)) return adviceFrom(PROPERTIES, type, name);
  if (type.open && !type.isA("GtkWidget")) return undefined;
  const holder = name === "use-stock" ? "label" : name;
  const text = object?.children.find((child) => dashed(attribute(child, "name") ?? "") === holder)?.text;
  const icon = STOCK_ICONS.get(text?.trim().replace(/^gtk-/, "") ?? "");
  const property = name.endsWith("-icon-stock") ? name.replace(/stock$/, "name") : "icon-name";
  const label = name === "use-stock" ? ', or a "label" of your own with "use-underline"' : "";
  return `Stock items are gone: use "${property}"${icon ? ` with "${icon}"` : ""}${label}.`;
}

export function legacySignalAdvice(type: ObjectTypeInfo, name: string): string | undefined {
  return adviceFrom(SIGNALS, type, name);
}

export function legacyValueAdvice(type: string, text: string): string | undefined {
  if (type !== "GtkIconSize" || !/^([3-6]|menu|(small|large)-toolbar|button|dnd|dialog)$/.test(text)) return undefined;
  return ' GTK 4 has only "normal" and "large". For an exact size, set "pixel-size".';
}
