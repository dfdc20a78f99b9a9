import { CustomWidget, DrawContext } from "girder-gtk";
import type { DataWrapper, Point, Rect, Size, WidgetEvent } from "girder-gtk";
import cairo from "girder-gtk/gi/cairo";
import Gtk from "girder-gtk/gi/Gtk";

/** The scale runs clockwise from the lower left, over three quarters of a turn. */
const SWEEP = 1.5 * Math.PI;
const START = 0.75 * Math.PI;
const KEY_STEPS: Record<string, number> = {
  Up: 1,
  Right: 1,
  Down: -1,
  Left: -1,
  Page_Up: 10,
  Page_Down: -10,
  End: 100,
  Home: -100,
};

/** A knob from 0 to 100, for the mouse, the wheel and the keyboard. */
export class Dial extends CustomWidget {
  readonly value: DataWrapper<number>;
  readonly #color: string;
  #dragging = false;

  constructor(name: string, value: DataWrapper<number>, color: string) {
    super({ name, accessibleRole: "slider", accessibleName: name });
    this.value = value;
    this.#color = color;
    this.#announce(Gtk.AccessibleProperty.VALUE_MIN, 0);
    this.#announce(Gtk.AccessibleProperty.VALUE_MAX, 100);
    this.#announce(Gtk.AccessibleProperty.VALUE_NOW, value.get());
    const id = value.addChangeListener((now) => this.#announce(Gtk.AccessibleProperty.VALUE_NOW, now));
    this.addDeinitHandler(() => value.removeChangeListener(id));
  }

  override minSize(): Size {
    return { width: 88, height: 120 };
  }

  override widthExpandable(): boolean {
    return true;
  }

  override heightExpandable(): boolean {
    return true;
  }

  override takesFocus(): boolean {
    return true;
  }

  // It reads `value`, so it is called again whenever that changes.
  override exposed(_area: Rect, cr: cairo.Context): void {
    const context = new DrawContext(cr, this.gtk);
    const { x, y } = this.#centre();
    const { width, height } = this.size();
    const radius = Math.min(width, height) / 2 - 8;
    const angle = START + (SWEEP * this.value.get()) / 100;
    const disc = (cx: number, cy: number, r: number): DrawContext => context.ellipse(cx - r, cy - r, 2 * r, 2 * r);

    context.text(x, y, this.value.get().toFixed(0), {
      font: "Bold",
      size: radius * 0.42,
      align: "center",
      verticalAlign: "center",
    });
    disc(x, y, radius * 0.76)
      .setColor(this.isHovered() ? "#8884" : "#8882")
      .fill();
    if (this.hasFocus())
      disc(x, y, radius * 0.76)
        .setColor(`${this.#color}99`)
        .stroke();
    context.setStrokeWidth(radius * 0.14);
    cr.setLineCap(cairo.LineCap.ROUND);
    cr.arc(x, y, radius, START, START + SWEEP);
    context.setColor("#8884").stroke();
    cr.arc(x, y, radius, START, angle);
    context.setColor(this.#color).stroke();
    disc(x + radius * 0.6 * Math.cos(angle), y + radius * 0.6 * Math.sin(angle), radius * 0.07).fill();
  }

  override event(event: WidgetEvent): WidgetEvent | null {
    if (event.type === "scroll") this.#turnTo(this.value.get() - 5 * event.dy);
    else if (event.type === "key-press" && event.key in KEY_STEPS)
      this.#turnTo(this.value.get() + KEY_STEPS[event.key]);
    else if ((event.type === "button-press" || event.type === "button-release") && event.button === "left") {
      this.#dragging = event.type === "button-press";
      this.#pointAt(event.pos);
    } else if (event.type === "motion" && this.#dragging) this.#pointAt(event.pos);
    else return event;
    return null;
  }

  #centre(): Point {
    const [x, y, width, height] = this.rect();
    return { x: x + width / 2, y: y + height / 2 };
  }

  #pointAt({ x, y }: Point): void {
    const centre = this.#centre();
    const fromTop = Math.atan2(x - centre.x, centre.y - y);
    this.#turnTo(50 + (100 * fromTop) / SWEEP);
  }

  #turnTo(value: number): void {
    this.value.set(Math.min(100, Math.max(0, value)));
  }

  /** Tells screen readers. */
  #announce(property: Gtk.AccessibleProperty, number: number): void {
    this.gtk.updateProperty([property], [number]);
  }
}
