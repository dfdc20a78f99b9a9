// How `console.log` shows wrappers.
import type { InspectOptionsStylized, inspect } from "node:util";

export const INSPECT: symbol = Symbol.for("nodejs.util.inspect.custom");

export type Inspect = (depth: number | null, options: InspectOptionsStylized, show: typeof inspect) => string;

/** The wrappers that are being shown, one of which may hold itself. */
const open = new Set<unknown>();

export function inspection(name: string, dead: boolean, read: () => unknown, ...how: Parameters<Inspect>): string {
  const [depth, options, show] = how;
  if (dead) return `${name}(${options.stylize("deinited", "special")})`;
  const value = read();
  if (open.has(value)) return options.stylize("[Circular]", "special");
  open.add(value);
  try {
    return `${name}(${show(value, { ...options, depth })})`;
  } finally {
    open.delete(value);
  }
}
