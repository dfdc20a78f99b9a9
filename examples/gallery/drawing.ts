import {
  CustomWidget,
  DrawContext,
  LayoutWidget,
  Spacer,
  canvas,
  expanded,
  rect,
  row,
  type Component,
  type ReadonlyDataWrapper,
  type Rect,
  type Size,
} from "girder-gtk";
import type cairo from "girder-gtk/gi/cairo";
import { card } from "./card.js";

const COLORS = ["#3584e4", "#33d17a", "#f6d32d", "#ff7800", "#e01b24", "#9141ac"];
const BARS = 14;

/** A ring that fills with a level. */
class Gauge extends CustomWidget {
  readonly #level: ReadonlyDataWrapper<number>;

  constructor(level: ReadonlyDataWrapper<number>) {
    super({ accessibleRole: "img", accessibleName: "The level as a ring" });
    this.#level = level;
  }

  override minSize(): Size {
    return { width: 72, height: 72 };
  }

  override exposed([left, top, width, height]: Rect, cr: cairo.Context): void {
    const [x, y, radius] = [left + width / 2, top + height / 2, Math.min(width, height) / 2 - 5];
    const context = new DrawContext(cr, this.gtk).setStrokeWidth(8);
    context.text(x, y, String(Math.round(this.#level.get())), {
      font: "Bold",
      align: "center",
      verticalAlign: "center",
    });
    context
      .setColor("#3584e433")
      .ellipse(x - radius, y - radius, 2 * radius, 2 * radius)
      .stroke();
    cr.arc(x, y, radius, -Math.PI / 2, Math.PI * (this.#level.get() / 50 - 0.5));
    context.setColor("#3584e4").stroke();
  }
}

/** Puts its children on a circle. */
class Orbit extends LayoutWidget {
  override minSize(): Size {
    return { width: 72, height: 72 };
  }

  override arrange({ width, height }: Size): void {
    this.children.forEach((child, index, all) => {
      const { natural } = this.measureChild(child);
      const angle = (2 * Math.PI * index) / all.length;
      const x = ((width - natural.width) * (1 + Math.sin(angle))) / 2;
      this.place(child, { x, y: ((height - natural.height) * (1 - Math.cos(angle))) / 2 });
    });
  }
}

export function drawingCard(level: ReadonlyDataWrapper<number>): Component {
  const chart = canvas({
    preferredSize: { width: 200, height: 70 },
    accessibleName: "The level as a wave",
    onDraw(_canvas, context) {
      const { width, height } = context;
      const stops = [
        { offset: 0, color: "#3584e4" },
        { offset: 1, color: "#9141ac" },
      ];
      context.setLinearGradient({ x0: 0, y0: 0, x1: width, y1: 0, stops });
      for (let bar = 0; bar < BARS; bar++) {
        const tall = height * (0.58 + 0.42 * Math.sin(bar / 2 + level.get() / 8));
        context.roundedRectangle((bar * (width + 5)) / BARS, height - tall, (width + 5) / BARS - 5, tall, 4);
      }
      context.fill();
    },
  });
  const dots = COLORS.map((color) => rect({ color, cornerRadius: 6, preferredSize: { width: 20, height: 20 } }));
  return card("Drawing", "canvas · rect · CustomWidget · LayoutWidget", [
    expanded(chart),
    row({}, [new Spacer(), new Gauge(level), new Spacer(), new Orbit({}, dots), new Spacer()]),
  ]);
}
