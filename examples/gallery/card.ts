import { column, expanded, label, row, type Child, type Component } from "girder-gtk";

/** A titled panel, with the names of the factories that it shows. */
export function card(title: string, factories: string, children: readonly Child[]): Component {
  const names = label({ text: factories, textAlign: "end", ellipsize: "end", cssClasses: ["caption", "dim-label"] });
  return column({ spacing: 10, heightRequest: 250, cssClasses: ["gallery-card"] }, [
    row({ spacing: 12 }, [label(title, { cssClasses: ["heading"] }), expanded(names)]),
    ...children,
  ]);
}
