import { alert, saveFile } from "girder-gtk";
import type Gtk from "girder-gtk/gi/Gtk";
import { _ } from "girder-gtk/i18n";
import type { EditorDocument } from "./document.js";

export async function showFailure(parent: Gtk.Window, heading: string, error: unknown): Promise<void> {
  const body = error instanceof Error ? error.message : String(error);
  await alert(parent, { heading, body, responses: { ok: _("_OK") } });
}

/** Asks for a file where the document has none, or with `askForFile`. Resolves with whether it was saved. */
export async function save(parent: Gtk.Window, document: EditorDocument, askForFile = false): Promise<boolean> {
  const name = document.file ? document.fileName : `${document.fileName}.txt`;
  const file = (!askForFile && document.file) || (await saveFile(parent, { title: _("Save As"), name }));
  if (!file) return false;
  try {
    await document.saveTo(file);
    return true;
  } catch (error) {
    await showFailure(parent, _("Could Not Save “{name}”", { name: file.getBasename() ?? "" }), error);
    return false;
  }
}

/** Asks about unsaved changes. Resolves with whether the document may go. */
export async function mayClose(parent: Gtk.Window, document: EditorDocument): Promise<boolean> {
  if (!document.isModified) return true;
  const answer = await alert(parent, {
    heading: _("Save Changes?"),
    body: _("“{name}” has unsaved changes. They will be lost if you discard them.", { name: document.fileName }),
    responses: {
      cancel: _("_Cancel"),
      discard: { label: _("_Discard"), style: "destructive" },
      save: { label: _("_Save"), style: "suggested" },
    },
  });
  return answer === "save" ? save(parent, document) : answer === "discard";
}
