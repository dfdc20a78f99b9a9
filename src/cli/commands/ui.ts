import colors from "picocolors";
import { OptionError } from "../../../generator/errors.js";
import { Companions, type FileOutcome } from "../../../generator/ui/index.js";
import { EXIT, UsageError } from "../exit-status.js";
import { printFaults } from "../print-faults.js";

interface UiOptions {
  readonly check?: boolean;
  readonly watch?: boolean;
  readonly girDir?: readonly string[];
  readonly target?: readonly string[];
}

export async function run(inputs: string[], options: UiOptions): Promise<number> {
  const { check = false, girDir: girDirs = [], target: targets = [] } = options;
  const companions = await Companions.open({ check, girDirs, targets }).catch((error: unknown) => {
    throw error instanceof OptionError ? new UsageError(error.message) : error;
  });
  if (!options.watch) return printOutcomes(await companions.refresh(inputs)) ? EXIT.done : EXIT.fault;

  const { watchInputs } = await import("../../../generator/ui/watch.js");
  let lastFaults: string | undefined;
  return watchInputs(inputs, process.cwd(), async () => {
    const outcomes = await companions.refresh(inputs);
    // Most saves of source files change nothing here.
    const faults = JSON.stringify(outcomes.flatMap((outcome) => outcome.faults));
    if (faults === lastFaults && outcomes.every(({ state }) => state === "current" || state === "failed")) return;
    lastFaults = faults;
    printOutcomes(outcomes);
    console.log(colors.dim("Watching for changes."));
  });
}

/** Returns whether all is well. */
function printOutcomes(outcomes: readonly FileOutcome[]): boolean {
  for (const { file, faults, state } of outcomes) {
    printFaults(faults);
    if (state === "written") console.log(`Wrote ${file}.ts`);
    if (state === "stale" || state === "missing") {
      console.error(colors.red(`${file}.ts is ${state}. Run girder ui on ${file} to write it.`));
    }
  }

  const all = outcomes.flatMap(({ faults }) => faults);
  const errors = all.filter(({ severity }) => severity === "error").length;
  const outdated = outcomes.filter(({ state }) => state === "stale" || state === "missing").length;
  const problems = [
    [errors, "error"],
    [all.length - errors, "warning"],
    [outdated, "outdated companion"],
  ] as const;
  const counted = problems.filter(([number]) => number > 0).map(([number, noun]) => count(number, noun));
  console.log(`Checked ${count(outcomes.length, "file")}${counted.length > 0 ? `: ${counted.join(", ")}` : ""}.`);
  return errors + outdated === 0;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
