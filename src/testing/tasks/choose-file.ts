/* Answers GTK's own file chooser, as a user who types a path does. */
import { resolve } from "node:path";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { subtree, textOf, toplevels } from "../tree.js";
import { retry, type WaitOptions } from "../wait.js";

// A portal's chooser is another process, which a test cannot reach. GTK reads this as it starts, and an older
// one uses portals only in a sandbox.
if (Gtk.MINOR_VERSION >= 12)
  process.env["GDK_DEBUG"] = [process.env["GDK_DEBUG"], "no-portals"].filter(Boolean).join(",");

/** A chooser reads folders and the list of recent files before it answers. */
const TIMEOUT_MS = 10_000;

type ChooserDialog = Gtk.Dialog & Gtk.FileChooser;

function openChooser(windows: readonly Gtk.Window[]): ChooserDialog {
  const chooser = windows.findLast(
    (each) => each instanceof Gtk.Dialog && each instanceof Gtk.FileChooser && each.getMapped(),
  );
  if (!chooser) throw new Error("chooseFile: no file chooser is open");
  return chooser as ChooserDialog;
}

function typePath(chooser: ChooserDialog, path: string): void {
  const widget = [...subtree(chooser)].find((each) => each instanceof Gtk.FileChooserWidget);
  if (chooser.getAction() !== Gtk.FileChooserAction.SAVE) widget?.emit("location-popup", "");
  const entry = [...subtree(chooser, true)].find((each) => each.constructor.name === "GtkFileChooserEntry");
  if (!(entry instanceof Gtk.Entry)) throw new Error("chooseFile: this file chooser has no field for a path");
  entry.grabFocus();
  entry.text = path;
}

/** GTK asks before it saves over a file, and says why it cannot take a path, in a dialog of its own. */
function answerQuestion(chooser: ChooserDialog): string | undefined {
  const question = toplevels().find((each) => each.transientFor === chooser && each.getMapped());
  if (!question) return undefined;
  if ([...subtree(question)].filter((each) => each instanceof Gtk.Button).length > 1) {
    if (question.defaultWidget instanceof Gtk.Button) question.defaultWidget.emit("clicked");
    return undefined;
  }
  const labels = [...subtree(question)].filter((each) => !each.getAncestor(Gtk.Button));
  return labels.map(textOf).filter(Boolean).join(" ");
}

/** With `null`, it dismisses the chooser. */
export async function chooseFile(
  windows: () => readonly Gtk.Window[],
  file: string | Gio.File | null,
  { timeout = TIMEOUT_MS }: WaitOptions = {},
): Promise<void> {
  if (file !== null && typeof file !== "string" && !(file instanceof Gio.File)) {
    throw new TypeError(`chooseFile takes a path, a Gio.File or null, got ${typeof file}`);
  }
  const chooser = await retry(() => openChooser(windows()), { timeout });
  if (file === null) return chooser.response(Gtk.ResponseType.CANCEL);
  const path = typeof file === "string" ? resolve(file) : file.getParseName();
  const chosen = Gio.File.parseName(path);
  const action = chooser.getAction();
  const needed = action === Gtk.FileChooserAction.SAVE ? chosen.getParent() : chosen;
  const isFolder = needed?.queryFileType(Gio.FileQueryInfoFlags.NONE, null) === Gio.FileType.DIRECTORY;
  if (action === Gtk.FileChooserAction.OPEN ? isFolder || !chosen.queryExists(null) : !isFolder) {
    throw new Error(
      `chooseFile: there is no ${action === Gtk.FileChooserAction.OPEN ? "file" : "folder"} ${needed?.getParseName()}`,
    );
  }
  typePath(chooser, path);
  chooser.response(Gtk.ResponseType.ACCEPT);
  const refusal = await retry(
    () => {
      const reason = chooser.getMapped() ? answerQuestion(chooser) : undefined;
      if (reason === undefined && chooser.getMapped())
        throw new Error(`chooseFile: the file chooser did not take ${path}`);
      return reason;
    },
    { timeout },
  );
  if (refusal !== undefined) throw new Error(`chooseFile: the file chooser refused ${path}: ${refusal}`);
}
