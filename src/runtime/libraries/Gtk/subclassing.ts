import { defineMembers } from "../../members/define.js";
import { handToDelegate } from "../../members/stored-properties.js";
import type { SubclassNeeds } from "../../members/subclass-needs.js";
import type { Extension } from "../../types/extension.js";

interface Editable {
  /** GTK 3 has none. */
  readonly initDelegate?: () => void;
  virtual_getDelegate(): object | null | undefined;
}

function delegateOf(editable: object): object | undefined {
  try {
    return (editable as Editable).virtual_getDelegate() ?? undefined;
  } catch {
    // Properties are set before the class's fields, and reading a private one throws until then.
    return undefined;
  }
}

const subclassing = (): Record<string, SubclassNeeds> => ({
  Actionable: { required: "getActionName getActionTargetValue setActionName setActionTargetValue" },
  Buildable: { required: "addChild" },
  CellEditable: { required: "startEditing" },
  CellRenderer: { required: "snapshot" },
  ColorChooser: { required: "getRgba setRgba" },
  Editable: { delegateOf },
  FontChooser: { required: "getFontFace getFontFamily getFontSize setFilterFunc" },
  NativeDialog: { required: "hide show" },
  PrintOperationPreview: { required: "endPreview isSelected renderPage" },
  TreeDragDest: { required: "dragDataReceived rowDropPossible" },
  TreeDragSource: { required: "dragDataDelete dragDataGet" },
  TreeModel: {
    required:
      "getColumnType getIter getNColumns getPath getValue iterChildren iterHasChild iterNChildren iterNext " +
      "iterNthChild iterParent",
  },
  TreeSortable: { required: "getSortColumnId hasDefaultSortFunc setDefaultSortFunc setSortColumnId setSortFunc" },
});

function decorateEditable(prototype: Editable): void {
  const { initDelegate } = prototype;
  if (!initDelegate) return;
  defineMembers<Editable>(prototype, {
    initDelegate(): void {
      initDelegate.call(this);
      const delegate = delegateOf(this);
      if (delegate) handToDelegate(this, delegate);
    },
  });
}

export default {
  namespace: "Gtk",
  subclassing,
  decorate: { Editable: (cls) => decorateEditable(cls.prototype as Editable) },
} satisfies Extension;
