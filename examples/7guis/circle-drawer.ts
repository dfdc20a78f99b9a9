import { DataWrapper, button, canvas, column, component, contextMenu, dialog, expanded, label } from "girder-gtk";
import { margin, menuItem, row, slider, type Component, type DrawContext } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { History } from "./history.js";

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly diameter: number;
}

/** The index of the circle whose centre is nearest among those around the point, or -1. */
function circleAt(circles: readonly Circle[], x: number, y: number): number {
  const distance = (circle: Circle): number => Math.hypot(circle.x - x, circle.y - y);
  const around = circles.filter((circle) => distance(circle) <= circle.diameter / 2);
  return circles.indexOf(around.sort((a, b) => distance(a) - distance(b))[0]);
}

export function circleDrawer(history: History<readonly Circle[]> = new History<readonly Circle[]>([])): Component {
  const circles = history.current;
  const pointer = DataWrapper.of({ x: NaN, y: NaN });
  const selected = DataWrapper.derived([circles, pointer], (circles, { x, y }) => circleAt(circles, x, y));

  function draw(context: DrawContext): void {
    for (const [index, { x, y, diameter }] of circles.get().entries()) {
      const outline = (): DrawContext => context.ellipse(x - diameter / 2, y - diameter / 2, diameter, diameter);
      if (index === selected.get()) outline().setColor("#3584e455").fill();
      outline().setColor("#3584e4").setStrokeWidth(2).stroke();
    }
  }

  async function adjust(index: number): Promise<void> {
    const circle = circles.get()[index];
    const diameter = slider({ value: circle.diameter, min: 4, max: 200, step: 1, accessibleName: "Diameter" });
    diameter.value.addChangeListener((diameter) => circles.update((all) => all.with(index, { ...circle, diameter })));
    const text = `Adjust the diameter of the circle at (${Math.round(circle.x)}, ${Math.round(circle.y)}).`;
    const form = column({ spacing: 12 }, [label(text, { wrap: true }), diameter]);
    await dialog(area, { title: "Diameter" }, () => margin(18, form));
    // However often the slider moved, it is one step to undo.
    history.commit();
  }

  const area = canvas({
    preferredSize: { width: 280, height: 260 },
    accessibleName: "Drawing",
    cssClasses: ["view"],
    onDraw: (_canvas, context) => draw(context),
  });
  area.addMouseMotionHandler((_canvas, x, y) => pointer.set({ x, y }));
  area.addMouseButtonHandler((_canvas, mouseButton, pressed, x, y) => {
    if (mouseButton !== "left" || !pressed || selected.get() >= 0) return;
    history.commit([...circles.get(), { x, y, diameter: 40 }]);
  });

  const adjustItem = menuItem({
    label: "Adjust Diameter…",
    enabled: selected.map((index) => index >= 0),
    onClick: () => adjust(selected.get()),
  });
  return margin(
    18,
    column({ spacing: 12 }, [
      row({ spacing: 6, halign: "center" }, [
        button({ label: "Undo", enabled: history.canUndo, onClick: () => history.undo() }),
        button({ label: "Redo", enabled: history.canRedo, onClick: () => history.redo() }),
      ]),
      expanded(component(Gtk.Frame, { child: contextMenu([adjustItem], area) })),
    ]),
  );
}
