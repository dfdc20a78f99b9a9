import colors from "picocolors";
import { formatFault, type UiFault } from "../markup/fault.js";

/** Prints the faults of a `.ui` file, each with its source line. */
export function printFaults(faults: readonly UiFault[]): void {
  for (const fault of faults) {
    const [heading, ...excerpt] = formatFault(fault).split("\n");
    console.error([(fault.severity === "error" ? colors.red : colors.yellow)(heading), ...excerpt].join("\n"));
  }
}
