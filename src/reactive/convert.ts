import { reportHandlerError } from "../runtime/errors/reporting.js";
import type { Cell, Formula, Untyped } from "./cell.js";
import { derive, read, write } from "./graph.js";
import { endDrivers } from "./links.js";

/** A cell that follows `to(source)`, and that passes each value which it is given back through `from`. */
export function convert(source: Cell, to: Untyped, from: Untyped): Cell {
  const cell = derive([source], to);
  const { inputs } = cell.formula as Formula;
  cell.derived = false;
  cell.passBack = (value) => {
    let converted: unknown;
    try {
      converted = from(value);
    } catch (error) {
      reportHandlerError(error);
    }
    if (converted === undefined || source.dead) return void (inputs[0] = read(source));
    endDrivers(source);
    // So the change does not come back, and "1." is not rewritten as "1" while it is typed.
    inputs[0] = converted;
    write(source, converted);
  };
  return cell;
}
