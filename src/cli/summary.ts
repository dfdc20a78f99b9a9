import type { Fault } from "../xml/index.js";

type Count = readonly [count: number, noun: string];

const counted = ([count, noun]: Count): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Prints a checking command's last line, as in "Checked 2 files: 1 error." Returns whether all is well. */
export function summarize(verb: string, subject: Count, faults: readonly Fault[], outdated: Count): boolean {
  const errors = faults.filter(({ severity }) => severity === "error").length;
  const problems = ([[errors, "error"], [faults.length - errors, "warning"], outdated] as const)
    .filter(([count]) => count > 0)
    .map(counted);
  console.log(`${verb} ${counted(subject)}${problems.length > 0 ? `: ${problems.join(", ")}` : ""}.`);
  return errors + outdated[0] === 0;
}
