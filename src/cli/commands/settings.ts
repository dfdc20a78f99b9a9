import colors from "picocolors";
import { refreshSchemaCompanions } from "../../../generator/settings/index.js";
import { EXIT } from "../exit-status.js";
import { printFaults } from "../print-faults.js";
import { summarize } from "../summary.js";

export async function run(inputs: string[], { check = false }: { readonly check?: boolean }): Promise<number> {
  const outcomes = await refreshSchemaCompanions(inputs, check);
  let outdated = 0;
  for (const { companion, faults, state } of outcomes) {
    printFaults(faults);
    if (state === "written") console.log(`Wrote ${companion}`);
    if (state !== "stale" && state !== "missing") continue;
    console.error(colors.red(`${companion} is ${state}. Run girder settings without --check to write it.`));
    outdated++;
  }
  const faults = outcomes.flatMap((outcome) => outcome.faults);
  return summarize("Checked", [outcomes.length, "file"], faults, [outdated, "outdated companion"])
    ? EXIT.done
    : EXIT.fault;
}
