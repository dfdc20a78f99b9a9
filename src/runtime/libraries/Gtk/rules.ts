import type GLib from "girder-gtk/gi/GLib";
import type Gtk from "girder-gtk/gi/Gtk";
import { type Checks, library } from "../../checks/check.js";
import { describe } from "../../errors/describe.js";
import { addon } from "../../host/addon.js";
import { findState, stateOf } from "../../lifetime/wrappers.js";
import { bindFunction } from "../../members/callables.js";
import { modelChecks } from "./rules-models.js";
import { textChecks } from "./rules-text.js";
import { widgetChecks } from "./rules-widgets.js";

declare module "../../host/addon.js" {
  interface Addon {
    hasEmptyStack(snapshotHandle: number): boolean;
  }
}

const gtk = (): typeof Gtk => library("Gtk");
const hasEmptyStack = (snapshot: object): boolean => addon.hasEmptyStack(stateOf(snapshot, "").handle);

let canTellFinished: boolean | undefined;

/** The addon reads a struct that GTK keeps to itself, so it is believed only where it gets a known case right. */
function tryTellingFinished(): boolean {
  const snapshot = gtk().Snapshot.new();
  const seemedFinished = hasEmptyStack(snapshot);
  bindFunction("Gtk", "Gtk.Snapshot.toNode", {
    c: "gtk_snapshot_to_node",
    params: [{ name: "this", type: "Gtk.Snapshot" }],
  })(snapshot);
  return !seemedFinished && hasEmptyStack(snapshot);
}

function acceleratorFault(accelerator: string): string | false {
  if (gtk().acceleratorParse(accelerator)[0]) return false;
  const keys = accelerator.split(/\+(?=.)/);
  const key = keys.pop()!;
  const guess = keys.map((name) => `<${name}>`).join("") + (key.length === 1 ? key.toLowerCase() : key);
  const hint = gtk().acceleratorParse(guess)[0] ? `. Did you mean "${guess}"?` : ', such as "<Control>s" or "F5"';
  return `${describe(accelerator)} is not an accelerator${hint}`;
}

export const gtkChecks = (): Checks => ({
  ...widgetChecks(),
  ...textChecks(),
  ...modelChecks(),
  accelerators: (_, given: string | string[]) => [given].flat().map(acceleratorFault).find(Boolean),
  notScrolledYet: (view: object, adjustment: Gtk.Adjustment) =>
    !findState(view) &&
    gtk().MINOR_VERSION >= 16 &&
    adjustment.value !== 0 &&
    "a new text view cannot start scrolled. Set the adjustment once it is made",
  hasEntry: (completion: Gtk.EntryCompletion) => !completion.getEntry() && "it belongs to no entry",
  stepOfFlowBox(_, step: Gtk.MovementStep) {
    const { VISUAL_POSITIONS, DISPLAY_LINES, PAGES, BUFFER_ENDS } = gtk().MovementStep;
    const isKnown = [VISUAL_POSITIONS, DISPLAY_LINES, PAGES, BUFFER_ENDS].includes(step);
    return !isKnown && "a flow box moves by VISUAL_POSITIONS, DISPLAY_LINES, PAGES or BUFFER_ENDS";
  },
  filterVariant: (_, variant: GLib.Variant) =>
    variant.getTypeString() !== "(sa(us))" && `a filter is of type "(sa(us))", got "${variant.getTypeString()}"`,
  unfinishedSnapshot: (_, snapshot: object) =>
    hasEmptyStack(snapshot) &&
    (canTellFinished ??= tryTellingFinished()) &&
    "the snapshot is finished. It lasts until toNode() or toPaintable(), or to the end of the method that was given it",
});
