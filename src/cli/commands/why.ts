import colors from "picocolors";
import { OptionError } from "../../../generator/errors.js";
import { choosePlaces } from "../../../generator/options.js";
import { explain, type Answer } from "../../../generator/why/index.js";
import { EXIT, UsageError } from "../exit-status.js";

function show(answer: Answer): string {
  const symbol = colors.bold(answer.symbol);
  if ("reason" in answer) return `${symbol} is ${colors.yellow("skipped")}: ${answer.reason}.`;
  const lines = [...answer.declarations.map(colors.cyan), ...answer.notes];
  return [`${symbol} is ${colors.green("bound")}:`, ...lines].join("\n  ");
}

export async function run([symbol = ""]: string[], { out }: { readonly out?: string }): Promise<number> {
  try {
    console.log(explain(symbol, choosePlaces(process.cwd(), { out }).out).map(show).join("\n\n"));
  } catch (error) {
    throw error instanceof OptionError ? new UsageError(error.message) : error;
  }
  return EXIT.done;
}
