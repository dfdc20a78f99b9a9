import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { DEFAULT_LIMITS } from "../xml/limits.js";
import { faultAt, type UiFault } from "./fault.js";
import { decodeUi, UiSource } from "./source.js";
import { errorInFile, throwErrors } from "./ui-error.js";

const COMPILER = "blueprint-compiler";
const TIMEOUT_MS = 60_000;

/** Turns Blueprint text into GtkBuilder XML. The compiler's errors keep their places in the Blueprint file. */
export function compileBlueprint(blueprint: UiSource): UiSource {
  const { file } = blueprint;
  // Taken only now: they would slow down the start of every app.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { tmpdir } = process.getBuiltinModule("node:os");
  // The compiler reads only clean UTF-8, so it gets a decoded copy.
  const folder = mkdtempSync(join(tmpdir(), "girder-blp-"));
  try {
    const copy = join(folder, "input.blp");
    writeFileSync(copy, blueprint.text);
    const env = { ...process.env, PYTHONUTF8: "1" };
    const run = spawnSync(COMPILER, ["compile", copy], {
      env,
      maxBuffer: DEFAULT_LIMITS.maxBytes,
      timeout: TIMEOUT_MS,
    });
    if (run.error) {
      const missing = (run.error as NodeJS.ErrnoException).code === "ENOENT";
      const message = missing
        ? `A .blp file needs ${COMPILER}, which is not installed. Install it, or use a .ui file.`
        : `${COMPILER} did not finish: ${run.error.message}`;
      throw errorInFile(file, message, { cause: run.error });
    }
    if (run.status === 0) return new UiSource(file, decodeUi(run.stdout, file).text, blueprint);

    const output = stripVTControlCharacters(`${run.stdout.toString()}\n${run.stderr.toString()}`);
    throwErrors(compilerFaults(blueprint, output));
    throw errorInFile(file, `${COMPILER} failed: ${output.replaceAll(copy, file).trim()}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each error reads "error: ...", "at FILE line 3 column 5:", the source, and perhaps "hint: ...". */
function compilerFaults(blueprint: UiSource, output: string): UiFault[] {
  return output.split(/^(?=(?:error|warning|upgrade): )/m).flatMap((report) => {
    const [, message, line, column] = /^error: (.*)\nat .* line (\d+) column (\d+)/.exec(report) ?? [];
    if (!message) return [];
    const hints = [...report.matchAll(/^hint: (.*)/gm)].map((hint) => hint[1]!);
    const sentences = [message, ...hints].map((text) => (/[.?!]$/.test(text) ? text : `${text}.`));
    const offset = blueprint.lineStart(Number(line)) + Math.max(0, Number(column) - 1);
    return [faultAt(blueprint, Math.min(offset, blueprint.text.length), sentences.join(" "))];
  });
}
