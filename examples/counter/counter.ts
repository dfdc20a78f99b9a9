import { DataWrapper, button, expanded, format, margin, row, textField, type Component } from "girder-gtk";

export function counter(): Component {
  const count = DataWrapper.of(0);
  return margin(
    18,
    row({ spacing: 12, valign: "center" }, [
      expanded(textField({ text: format`${count}`, readOnly: true, accessibleName: "Clicks" })),
      button("Count", () => count.update((n) => n + 1), { cssClasses: ["suggested-action"] }),
    ]),
  );
}
