import type { CallRule } from "../rules-schema.js";

export const textRules = (): CallRule[] => [
  {
    takes: [":Gtk.TextIter"],
    except: "copy assign",
    when: "first",
    probe: { gtype: "GtkTextIter", symbol: "gtk_text_iter_get_buffer" },
    check: "Gtk.textIter",
    reason: "an iterator points into its buffer's tree, which a change rebuilds",
  },
  {
    of: "Gtk.TextView Gtk.TextBuffer",
    except: "insertRange*",
    takes: [":Gtk.TextIter Gtk.TextMark"],
    check: "Gtk.ofThisBuffer",
    reason: "GTK would look for a line of one buffer in the tree of another",
  },
  {
    of: "Gtk.TextIter",
    takes: [":Gtk.TextIter"],
    except: "copy assign equal",
    members: "get*Text get*Slice compare inRange order *Search *FindChar",
    check: "Gtk.ofThisBuffer",
    reason: "GTK would look for a line of one buffer in the tree of another",
  },
  {
    of: "Gtk.Editable",
    members: "getChars",
    takes: ["start_pos:", "end_pos:"],
    check: "ordered",
    reason: "GTK copies a negative number of bytes",
  },
  {
    of: "Gtk.EntryBuffer",
    members: "emitDeletedText deletedText",
    takes: ["position:", "n_chars:"],
    check: "Gtk.entrySpan",
    reason: "the signal's own handler deletes the text, unchecked",
  },
  {
    of: "Gtk.TextIter",
    members: "setLineOffset setLineIndex setVisibleLineOffset setVisibleLineIndex",
    check: "Gtk.placeInLine",
    reason: "GTK ends the process over a place past the line, and breaks the buffer over one inside a character",
  },
  {
    of: "Gtk.TextBuffer",
    members: "getIterAtLineOffset getIterAtLineIndex",
    check: "Gtk.placeInBuffer",
    reason: "GTK ends the process over a negative place, and breaks the buffer over one inside a character",
  },
  {
    of: "Gtk.TextView",
    members: "addChildAtAnchor",
    takes: ["anchor:"],
    check: "Gtk.anchorInBuffer",
    reason: "the child is laid out with the anchor's line",
  },
];
