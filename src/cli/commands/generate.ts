import { createRequire } from "node:module";
import { join, relative } from "node:path";
import colors from "picocolors";
import { OptionError } from "../../../generator/errors.js";
import { generate, type GenerateResult, type Progress } from "../../../generator/index.js";
import { baselineNote } from "../baseline-note.js";
import { EXIT, UsageError } from "../exit-status.js";

interface Options {
  readonly out?: string;
  readonly girDir?: string[];
  readonly target?: string[];
  readonly format?: boolean;
  readonly force?: boolean;
}

const CLEAR_LINE = "\r\x1b[2K";

function showProgress({ stage, subject }: Progress): void {
  process.stderr.write(`${CLEAR_LINE}${colors.dim(stage)} ${subject}`);
}

/** Without `toLocaleString`, whose first call takes a tenth of a run that has nothing to do. */
const grouped = (total: number): string => String(total).replace(/\B(?=(\d{3})+$)/g, ",");

function summary({ out, cached, report, removed }: GenerateResult, seconds: number): string {
  const all = Object.values(report.namespaces);
  const count = (total: number, noun: string): string => `${grouped(total)} ${noun}${total === 1 ? "" : "s"}`;
  const inside = relative(process.cwd(), out) || ".";
  const place = `${count(all.length, "namespace")} in ${inside.startsWith("..") ? out : inside}`;
  if (cached) return `${colors.green("Up to date:")} ${place}.`;
  const bound = all.reduce((sum, one) => sum + one.bound, 0);
  const skipped = all.reduce((sum, one) => sum + one.skipped.length, 0);
  return [
    `${colors.green("Generated")} ${place} (${seconds.toFixed(1)} s): ${Object.keys(report.namespaces).sort().join(", ")}.`,
    `${count(bound, "symbol")} bound, ${grouped(skipped)} skipped. For the reasons, see report.json or run \`girder why\`.`,
    ...(removed.length
      ? [
          `${colors.yellow("Removed")} ${removed.join(", ")}, which needed a version that this run has replaced. Use --out to have both.`,
        ]
      : []),
  ].join("\n");
}

/** The bindings import Girder by its name. */
function findsGirder(folder: string): boolean {
  try {
    return Boolean(createRequire(join(folder, "Gtk.js")).resolve("girder-gtk/package.json"));
  } catch {
    return false;
  }
}

export async function run(namespaces: string[], options: Options): Promise<number> {
  const { out, girDir: girDirs, target: targets, format, force } = options;
  const note = namespaces.length === 0 && baselineNote(girDirs);
  if (note) {
    console.log(note);
    return EXIT.done;
  }
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const start = performance.now();
  const result = await generate({ namespaces, out, girDirs, targets, format, force, onProgress })
    .catch((error: unknown) => {
      throw error instanceof OptionError ? new UsageError(error.message) : error;
    })
    .finally(() => onProgress && process.stderr.write(CLEAR_LINE));
  for (const warning of result.warnings) console.error(`${colors.yellow("Warning:")} ${warning}`);
  console.log(summary(result, (performance.now() - start) / 1000));
  if (!findsGirder(result.out)) {
    console.log(`${colors.yellow("Note:")} these files work only inside a project that has girder-gtk installed.`);
  }
  return EXIT.done;
}
