import type { CallRule } from "../rules-schema.js";

/** For `emit`, where a signal's own handler trusts that GTK was the one to emit it. */
export const signalRules = (): CallRule[] => [
  {
    of: "Gtk.Widget",
    members: "realize unrealize map unmap",
    emitted: true,
    check: "refused",
    reason: "the signal is only a part of that change. Call the method of the same name",
  },
  {
    of: "Gtk.Notebook",
    members: "switchPage",
    emitted: true,
    check: "refused",
    reason: "the signal is only a part of that change. Call setCurrentPage()",
  },
  {
    of: "Gtk.ComboBox Gtk.ShortcutsSection",
    members: "formatEntryText changeCurrentPage",
    emitted: true,
    check: "refused",
    reason: "the signal is for GTK alone to emit",
  },
  {
    of: "Gtk.ComboBox Gtk.ScaleButton Gtk.Text Gtk.TextView Gtk.Paned",
    members: "popup insertEmoji cycleHandleFocus",
    emitted: true,
    check: "Gtk.inWindow",
    reason: "it shows a popover, or looks through its window",
  },
  {
    of: "Gtk.EntryCompletion",
    members: "cursorOnMatch insertPrefix matchSelected",
    emitted: true,
    check: "Gtk.hasEntry",
    reason: "GTK asserts that there is an entry to write to",
  },
  {
    of: "Gtk.FlowBox",
    members: "moveCursor",
    takes: [":Gtk.MovementStep"],
    emitted: true,
    check: "Gtk.stepOfFlowBox",
    reason: "GTK asserts that the step is one that it binds a key to",
  },
  {
    members: "moveCursor moveViewport deleteFromCursor changeCurrentPage",
    receiver: "GtkWidget",
    of: "Gtk.*",
    takes: [":int32"],
    emitted: true,
    check: "range",
    range: [-65_535, 65_535],
    reason: "GTK takes the steps one by one, also past the end",
  },
];
