import type cairo from "girder-gtk/gi/cairo";
import Gtk from "girder-gtk/gi/Gtk";
import { requireOptions, requireType } from "../bridge/checks.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { callHandler } from "../core/handlers.js";
import { DrawContext } from "./draw-context.js";
import { Painter } from "./painter.js";
import { preferredSize } from "./preferred-size.js";

const Base = defineComponent(
  () => Gtk.DrawingArea,
  { preferredSize: preferredSize("Canvas") },
  (gtk) => (gtk.accessibleRole = Gtk.AccessibleRole.IMG),
);

export type CanvasProps = PropsOf<typeof Base> & {
  readonly onDraw?: ((canvas: Canvas, context: DrawContext) => unknown) | undefined;
};

/** An area to draw on. It is drawn again whenever a wrapper that its handlers read changes. */
export class Canvas extends Base {
  readonly #painter = new Painter(this.gtk);
  readonly #handlers = new Set<(context: DrawContext) => unknown>();

  constructor(props: CanvasProps = {}) {
    requireOptions("Canvas", props);
    super();
    const { onDraw, ...rest } = props;
    this.gtk.setDrawFunc((_area, cr) => this.#painter.paint(cr, () => this.#draw(cr)));
    if (onDraw !== undefined) this.addDrawHandler(onDraw);
    this.configure(rest);
  }

  /** Handlers draw in the order added, each from a fresh state. */
  addDrawHandler(handler: (canvas: this, context: DrawContext) => unknown): () => void {
    this.requireAlive("addDrawHandler");
    requireType("Canvas.addDrawHandler: the handler", handler, "function");
    const draw = (context: DrawContext): unknown => handler(this, context);
    this.#handlers.add(draw);
    this.#painter.request();
    return () => {
      if (this.#handlers.delete(draw)) this.#painter.request();
    };
  }

  /** Has the canvas drawn again, for a change that is not in a wrapper. */
  requestDraw(): void {
    this.requireAlive("requestDraw");
    this.#painter.request();
  }

  protected override teardown(): void {
    this.#handlers.clear();
    this.#painter.stop();
    this.gtk.setDrawFunc(null);
  }

  #draw(cr: cairo.Context): void {
    const context = new DrawContext(cr, this.gtk);
    for (const draw of [...this.#handlers]) {
      if (!this.#handlers.has(draw)) continue;
      cr.save();
      callHandler(draw, context);
      cr.restore();
      cr.newPath();
    }
  }
}

export function canvas(props?: CanvasProps): Canvas {
  return new Canvas(props);
}
