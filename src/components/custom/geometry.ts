import { describeValue } from "../../reactive/internal.js";
import { requireNumber } from "../bridge/checks.js";
import type { Size } from "../core/props.js";
import { MAX_SIDE } from "../drawing/preferred-size.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where a widget lies in its parent. */
export interface Layout {
  readonly pos: Point;
  readonly size: Size;
}

export type Rect = [x: number, y: number, width: number, height: number];

export type Geometry = [left: number, right: number, top: number, bottom: number, width: number, height: number];

/** A checked copy. */
export function pointFrom(place: string, pos: Point): Point {
  if (typeof pos !== "object" || pos === null)
    throw new TypeError(`${place}: expected { x, y }, got ${describeValue(pos)}`);
  requireNumber(`${place}: x`, pos.x, -MAX_SIDE, MAX_SIDE);
  requireNumber(`${place}: y`, pos.y, -MAX_SIDE, MAX_SIDE);
  return { x: pos.x, y: pos.y };
}

/** A checked copy. */
export function sizeFrom(place: string, size: Size): Size {
  if (typeof size !== "object" || size === null) {
    throw new TypeError(`${place}: expected { width, height }, got ${describeValue(size)}`);
  }
  requireNumber(`${place}: the width`, size.width, 0, MAX_SIDE);
  requireNumber(`${place}: the height`, size.height, 0, MAX_SIDE);
  return { width: size.width, height: size.height };
}

/** The right and bottom edges are outside, so that neighbours never share a point. */
export function contains({ pos, size }: Layout, { x, y }: Point): boolean {
  return x >= pos.x && x < pos.x + size.width && y >= pos.y && y < pos.y + size.height;
}

export function intersect(a: Layout, b: Layout): boolean {
  return (
    a.pos.x < b.pos.x + b.size.width &&
    b.pos.x < a.pos.x + a.size.width &&
    a.pos.y < b.pos.y + b.size.height &&
    b.pos.y < a.pos.y + a.size.height
  );
}
