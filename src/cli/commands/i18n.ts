import colors from "picocolors";
import { isLanguage, refreshMessages, type MessageOptions } from "../../../generator/messages/index.js";
import { findApp } from "../../app-description/index.js";
import { EXIT, UsageError } from "../exit-status.js";
import { printFaults } from "../print-faults.js";
import { summarize } from "../summary.js";

export async function run(_operands: string[], { check, add = [] }: MessageOptions): Promise<number> {
  if (check && add.length > 0) throw new UsageError("error: --check writes nothing, so it cannot go with --add");
  const wrong = add.find((name) => !isLanguage(name));
  if (wrong !== undefined) {
    throw new UsageError(`error: --add ${JSON.stringify(wrong)}: give a language's code, as in de, pt_BR or sr@latin`);
  }
  const { messageCount, faults, files } = refreshMessages(findApp(process.cwd()), { check, add });
  printFaults(faults);
  let outdated = 0;
  for (const { file, state, translated } of files) {
    const progress = translated === undefined ? "" : `: ${translated} of ${messageCount} translated`;
    if (state === "stale" || state === "missing") {
      console.error(colors.red(`${file} is ${state}. Run girder i18n without --check to write it.`));
      outdated++;
    } else if (state === "written") console.log(`Wrote ${file}${progress}`);
    else if (progress) console.log(`${file}${progress}`);
  }
  return summarize("Found", [messageCount, "message"], faults, [outdated, "outdated file"]) ? EXIT.done : EXIT.fault;
}
