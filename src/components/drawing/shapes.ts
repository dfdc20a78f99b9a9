// The outlines that cairo has no call for.
import type cairo from "girder-gtk/gi/cairo";
import { describeValue } from "../../reactive/internal.js";
import { requireNumber } from "../bridge/checks.js";

type Radii = readonly [topLeft: number, topRight: number, bottomRight: number, bottomLeft: number];

/** One radius for all corners, or four, clockwise from the top left as in CSS. */
export type CornerRadius = number | Radii;

const QUARTER = Math.PI / 2;
/** How far along its tangents the control points of a quarter circle lie. */
const KAPPA = (4 * (Math.SQRT2 - 1)) / 3;

export function radiiOf(place: string, radius: CornerRadius): Radii {
  const radii = typeof radius === "number" ? ([radius, radius, radius, radius] as const) : radius;
  if (!Array.isArray(radii) || radii.length !== 4) {
    throw new TypeError(`${place} must be a number or four numbers, got ${describeValue(radius)}`);
  }
  for (const one of radii) requireNumber(place, one, 0);
  return radii as Radii;
}

export function addRoundedRectangle(
  cr: cairo.Context,
  x: number,
  y: number,
  width: number,
  height: number,
  [a, b, c, d]: Radii,
): void {
  const [w, h] = [Math.abs(width), Math.abs(height)];
  if (w === 0 || h === 0) return;
  const [left, top] = [Math.min(x, x + width), Math.min(y, y + height)];
  // As in CSS, corners that would overlap all shrink alike.
  const k = Math.min(1, w / (a + b), w / (d + c), h / (a + d), h / (b + c));
  cr.newSubPath();
  cr.arc(left + a * k, top + a * k, a * k, 2 * QUARTER, 3 * QUARTER);
  cr.arc(left + w - b * k, top + b * k, b * k, -QUARTER, 0);
  cr.arc(left + w - c * k, top + h - c * k, c * k, 0, QUARTER);
  cr.arc(left + d * k, top + h - d * k, d * k, QUARTER, 2 * QUARTER);
  cr.closePath();
}

/** As curves: scaling a circle would put the context in an error state for an ellipse with no width. */
export function addEllipse(cr: cairo.Context, x: number, y: number, width: number, height: number): void {
  const [right, bottom, cx, cy] = [x + width, y + height, x + width / 2, y + height / 2];
  const [dx, dy] = [(width / 2) * KAPPA, (height / 2) * KAPPA];
  cr.moveTo(right, cy);
  cr.curveTo(right, cy + dy, cx + dx, bottom, cx, bottom);
  cr.curveTo(cx - dx, bottom, x, cy + dy, x, cy);
  cr.curveTo(x, cy - dy, cx - dx, y, cx, y);
  cr.curveTo(cx + dx, y, right, cy - dy, right, cy);
  cr.closePath();
}
