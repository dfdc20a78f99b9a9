import { DataWrapper, Easings, Spacer, button, column, label, margin, row, type Container } from "girder-gtk";
import { Dial } from "./dial.js";

const CHANNELS = [
  { name: "Bass", level: 72, color: "#9141ac" },
  { name: "Middle", level: 45, color: "#3584e4" },
  { name: "Treble", level: 60, color: "#26a269" },
];

export function mixer(): Container {
  const dials = CHANNELS.map(({ name, level, color }) => new Dial(name, DataWrapper.of(level), color));
  const flatten = (): unknown => Promise.all(dials.map(({ value }) => value.animate(Easings.Out, 50, 300)));
  const channels = dials.map((dial, index) =>
    column({ spacing: 0 }, [dial, label({ text: CHANNELS[index].name, textAlign: "center", cssClasses: ["heading"] })]),
  );
  return margin(
    24,
    column({ spacing: 24 }, [
      row({ spacing: 24 }, channels),
      row({ spacing: 12 }, [
        label("Drag, scroll, or use the arrow keys", { wrap: true, cssClasses: ["dim-label"] }),
        new Spacer(),
        button("Flatten", flatten, { valign: "center" }),
      ]),
    ]),
  );
}
