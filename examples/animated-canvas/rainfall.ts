import { DataWrapper, Easings, canvas, column, component, expanded, label, margin, row } from "girder-gtk";
import type { Component, DrawContext } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const FULL_SCALE = 300;
const PLOT = { left: 36, top: 20, bottom: 24 };

/** Made-up figures, in millimetres. */
const CLIMATES = {
  Coast: { color: "#3584e4", rain: [190, 152, 140, 96, 72, 64, 58, 84, 132, 186, 214, 226] },
  Monsoon: { color: "#26a269", rain: [12, 18, 26, 48, 124, 236, 284, 262, 178, 82, 30, 14] },
  Desert: { color: "#e66100", rain: [34, 30, 24, 12, 6, 4, 22, 38, 20, 14, 18, 32] },
};
type Climate = keyof typeof CLIMATES;

export function rainfall(): Component {
  const chosen = DataWrapper.of<Climate>("Coast");
  // One wrapper glides to each climate: its colour and all twelve numbers at once.
  const shown = chosen.map((name) => CLIMATES[name]).withImplicitAnimation(Easings.InOut, 500);
  const total = shown.map(({ rain }) => `${Math.round(rain.reduce((sum, mm) => sum + mm))} mm a year`);

  // The canvas is drawn again whenever `shown` changes, because its handler reads it.
  const chart = canvas({
    preferredSize: { width: 300, height: 280 },
    accessibleName: chosen.map((name) => `Monthly rainfall: ${name}`),
    onDraw(_canvas, context) {
      drawLabels(context, shown.get().rain);
      drawBars(context, shown.get());
    },
  });

  let group: Gtk.ToggleButton | undefined;
  const choices = (Object.keys(CLIMATES) as Climate[]).map((name) => {
    const choice = component(Gtk.ToggleButton, { label: name, active: name === chosen.get(), group });
    choice.active.addChangeListener((active) => active && chosen.set(name));
    group ??= choice.gtk;
    return choice;
  });
  const heading = column({ spacing: 2 }, [
    label({ text: "Rainfall", cssClasses: ["title-2"] }),
    label({ text: total, cssClasses: ["dim-label"] }),
  ]);
  return margin(
    24,
    column({ spacing: 12 }, [
      row({ wrapping: true }, [
        expanded(heading),
        row({ spacing: 0, cssClasses: ["linked"], valign: "center" }, choices),
      ]),
      expanded(chart),
    ]),
  );
}

function scalesOf({ width, height }: DrawContext) {
  const step = (width - PLOT.left) / MONTHS.length;
  return {
    step,
    x: (month: number) => PLOT.left + (month + 0.5) * step,
    y: (mm: number) => height - PLOT.bottom - (mm / FULL_SCALE) * (height - PLOT.top - PLOT.bottom),
  };
}

/** Until a colour is set, drawing is in the theme's text colour. */
function drawLabels(context: DrawContext, rain: readonly number[]): void {
  const { step, x, y } = scalesOf(context);
  rain.forEach((mm, month) => {
    context.text(x(month), y(0) + 6, MONTHS[month].slice(0, step < 32 ? 1 : 3), { size: 12, align: "center" });
    context.text(x(month), y(mm) - 3, mm.toFixed(0), {
      font: "Bold",
      size: 11,
      align: "center",
      verticalAlign: "bottom",
    });
  });
  for (let mm = 0; mm <= FULL_SCALE; mm += 100) {
    const level = Math.round(y(mm)) + 0.5;
    context
      .setColor("#8a8a8a")
      .text(PLOT.left - 8, level, String(mm), { size: 11, align: "right", verticalAlign: "center" });
    context.setColor("#8a8a8a33").setStrokeWidth(1).line(PLOT.left, level, context.width, level);
  }
}

function drawBars(context: DrawContext, { color, rain }: (typeof CLIMATES)[Climate]): void {
  const { step, x, y } = scalesOf(context);
  rain.forEach((mm, month) =>
    context.roundedRectangle(x(month) - step * 0.35, y(mm), step * 0.7, y(0) - y(mm), [6, 6, 0, 0]),
  );
  context.setColor(color).fill();
}
