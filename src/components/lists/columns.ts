import { describeValue, isWrapper } from "../../reactive/internal.js";
import { choose, requireNumber, requireOptions, requireType, suggestion } from "../bridge/checks.js";
import type { AnyChild } from "../core/adoption.js";
import type { Bindable } from "../core/props.js";
import { componentCell, textCell, type Filler } from "./cells.js";
import { compareKeys, ranking, sortKey } from "./compare.js";
import type { Ordering } from "./order.js";
import { alignOf } from "./titles.js";

export interface TableColumn<T> {
  readonly title: string;
  /** What the column shows and sorts by: the name of a field, or a function. A wrapper's changes show at once. */
  readonly value?: (keyof T & string) | ((item: T) => unknown) | undefined;
  /** The text to show, where that is not the value as it is. */
  readonly text?: ((item: T) => unknown) | undefined;
  /** A component to show instead of text. It is deinited when its row is recycled. */
  readonly cell?: ((item: T) => AnyChild) | undefined;
  /** The ascending order, where that is not the order of the values. */
  readonly compare?: ((a: T, b: T) => number) | undefined;
  /** Whether a click on the title sorts. By default it does if there is a `value` or a `compare`. */
  readonly sortable?: boolean | undefined;
  /** In pixels. Columns with no width share the spare room. */
  readonly width?: number | undefined;
  /** Where the title and the cells stand. */
  readonly align?: "start" | "center" | "end" | undefined;
  /** Whether the column shows. */
  readonly visible?: Bindable<boolean> | undefined;
}

/** A column that has been checked. */
export interface Column<T> {
  readonly title: string;
  readonly width: number | undefined;
  readonly xalign: number;
  readonly visible: Bindable<boolean>;
  readonly fill: Filler<T>;
  readonly ordering: Ordering<T> | undefined;
}

const KEYS = ["title", "value", "text", "cell", "compare", "sortable", "width", "align", "visible"];
const MAX_WIDTH = 32767;

export function readColumn<T>(column: TableColumn<T>, index: number): Column<T> {
  const place = `Table: column ${index}`;
  requireOptions(place, column);
  const unknown = Object.keys(column).find((key) => !KEYS.includes(key));
  if (unknown) throw new TypeError(`${place} has no option ${describeValue(unknown)}.${suggestion(unknown, KEYS)}`);
  const { title, value, text, cell, compare, width, align = "start", visible = true } = column;
  const { sortable = value !== undefined || compare !== undefined } = column;
  requireType(`${place}: title`, title, "string");
  requireType(`${place}: sortable`, sortable, "boolean");
  if (!isWrapper(visible)) requireType(`${place}: visible`, visible, "boolean");
  if (width !== undefined) requireNumber(`${place}: width`, width, 1, MAX_WIDTH);
  const xalign = choose(`${place}: align`, align, { start: 0, center: 0.5, end: 1 });
  const valueOf = typeof value === "string" ? (item: T): unknown => item[value] : value;
  for (const [name, given] of Object.entries({ value: valueOf, text, cell, compare })) {
    if (given !== undefined) requireType(`${place}: ${name}`, given, "function");
  }

  const shown = text ?? valueOf;
  const fill = cell ? componentCell(place, cell, column.align && alignOf(xalign)) : shown && textCell(shown, xalign);
  if (!fill) throw new TypeError(`${place} has nothing to show. Give it a value, a text or a cell`);
  return {
    title,
    width,
    xalign,
    visible,
    fill,
    ordering: sortable ? orderingOf(place, compare, valueOf ?? text) : undefined,
  };
}

function orderingOf<T>(
  place: string,
  compare: TableColumn<T>["compare"],
  valueOf: TableColumn<T>["text"],
): Ordering<T> {
  if (compare) return { key: (item) => item, compare: compare as Ordering<T>["compare"] };
  if (valueOf) return { key: (item) => sortKey(valueOf(item)), compare: compareKeys, ranks: ranking() };
  throw new TypeError(`${place} has nothing to sort by. Give it a value or a compare`);
}
