import { canvas, component, grid, property, type Component, type DataWrapper, type DrawContext } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import type { Sheet } from "./sheet.js";

const COLUMNS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ROWS = 100;
/** The size of a cell. The headings are a column and a row of their own. */
const [WIDTH, HEIGHT] = [84, 28];

/** Draws just the cells in sight, and draws again when one of the wrappers that it read changes. */
export function sheetView(sheet: Sheet, selected: DataWrapper<string>): Component {
  const across = new Gtk.Adjustment({ upper: COLUMNS.length, stepIncrement: 1, pageIncrement: 5 });
  const down = new Gtk.Adjustment({ upper: ROWS, stepIncrement: 1, pageIncrement: 10 });
  const [left, top] = [property(across, "value"), property(down, "value")];

  /** The column and the row under a point. Either is empty in a heading, and undefined beyond the sheet. */
  function cellAt(x: number, y: number): [column?: string, row?: string] {
    const column = Math.floor(x / WIDTH) - 1 + Math.round(left.get());
    const row = Math.floor(y / HEIGHT) - 1 + Math.round(top.get());
    return [x < WIDTH ? "" : COLUMNS[column], y < HEIGHT ? "" : row < ROWS ? String(row) : undefined];
  }

  function drawCell(context: DrawContext, x: number, y: number): void {
    const [column, row] = cellAt(x, y);
    if (column === undefined || row === undefined) return;
    const [name, isHeading] = [column + row, !column || !row];
    const text = isHeading ? name : sheet.valueOf(name).get();
    const align = isHeading ? "center" : Number.isNaN(Number(text)) ? "left" : "right";
    const inset = { left: 6, center: WIDTH / 2, right: WIDTH - 6 }[align];

    context.cairo.save();
    context.rectangle(x, y, WIDTH, HEIGHT).cairo.clip();
    if (text) context.text(x + inset, y + HEIGHT / 2, text, { align, verticalAlign: "center" });
    if (isHeading) context.setColor("#8882").rectangle(x, y, WIDTH, HEIGHT).fill();
    context.setColor("#8884").setStrokeWidth(1);
    context.rectangle(x - 0.5, y - 0.5, WIDTH, HEIGHT).stroke();
    if (name === selected.get()) context.setColor("#3584e4").setStrokeWidth(4).rectangle(x, y, WIDTH, HEIGHT).stroke();
    context.cairo.restore();
  }

  const area = canvas({ accessibleName: "Sheet", cssClasses: ["view"], preferredSize: { width: 252, height: 252 } });
  area.addDrawHandler((_canvas, context) => {
    for (let x = 0; x < context.width; x += WIDTH) {
      for (let y = 0; y < context.height; y += HEIGHT) drawCell(context, x, y);
    }
  });
  area.addResizeHandler((_canvas, { width, height }) => {
    across.pageSize = Math.max(1, Math.floor(width / WIDTH) - 1);
    down.pageSize = Math.max(1, Math.floor(height / HEIGHT) - 1);
  });
  area.addScrollHandler((_canvas, dx, dy) => {
    across.value += dx;
    down.value += 3 * dy;
  });
  area.addMouseButtonHandler((_canvas, button, pressed, x, y) => {
    const [column, row] = cellAt(x, y);
    if (button === "left" && pressed && column && row) selected.set(column + row);
  });

  return grid({ columns: ["1fr", "auto"], rows: ["1fr", "auto"], spacing: 0 }, [
    area,
    component(Gtk.Scrollbar, { adjustment: down, orientation: "vertical" }),
    component(Gtk.Scrollbar, { adjustment: across }),
  ]);
}
