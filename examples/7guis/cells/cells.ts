import { DataWrapper, column, component, expanded, label, margin, row, textField, type Component } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { sheetView } from "./sheet-view.js";
import { Sheet } from "./sheet.js";

export function cells(sheet: Sheet = new Sheet()): Component {
  const selected = DataWrapper.of("A0");
  let editing = selected.get();
  const draft = DataWrapper.of(sheet.contentOf(editing));
  const commit = (): void => sheet.edit(editing, draft.get());
  const editor = textField({
    text: draft,
    accessibleName: "Content",
    placeholder: "=SUM(A0:A9) / 2",
    onSubmit: commit,
  });

  selected.addChangeListener((cell) => {
    commit();
    editing = cell;
    draft.set(sheet.contentOf(cell));
  });
  const view = sheetView(sheet, selected);
  view.addMouseButtonHandler(() => editor.gtk.grabFocus());

  return margin(
    18,
    column({ spacing: 12 }, [
      row({ spacing: 12 }, [label({ text: selected, name: "selected", widthRequest: 32 }), expanded(editor)]),
      expanded(component(Gtk.Frame, { child: view })),
    ]),
  );
}
