import { statSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import colors from "picocolors";
import { shown } from "../../ship/build-error.js";
import { buildApp, type FormatName } from "../../ship/index.js";
import { listTree } from "../../ship/prefix/contents.js";
import { EXIT } from "../exit-status.js";

function megabytesOf(path: string): string {
  const paths = statSync(path).isDirectory() ? listTree(path).map((name) => join(path, name)) : [path];
  const bytes = paths.map((one) => statSync(one)).reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  return `${Math.max(0.1, bytes / 1e6).toFixed(1)} MB`;
}

export async function run(formats: FormatName[], { out }: { readonly out?: string }): Promise<number> {
  const start = performance.now();
  const interruption = new AbortController();
  let interruptedBy: NodeJS.Signals | undefined;
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    process.once(name, () => {
      interruptedBy = name;
      interruption.abort();
    });
  }
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) console.error(colors.yellow(message));
    warned.add(message);
  };
  try {
    const onStep = (step: string): void => console.log(`${step}...`);
    const { outputs, shortfalls } = await buildApp({ formats, out, signal: interruption.signal, onStep, warn });
    console.log(`${colors.green("Built")} in ${((performance.now() - start) / 1000).toFixed(1)} s:`);
    for (const path of outputs) console.log(`  ${shown(path)} ${colors.dim(`(${megabytesOf(path)})`)}`);
    for (const shortfall of shortfalls) console.error(colors.red(shortfall));
    return shortfalls.length > 0 ? EXIT.fault : EXIT.done;
  } catch (error) {
    if (!interruptedBy) throw error;
    console.error("Interrupted. The last build stays as it was.");
    return 128 + constants.signals[interruptedBy];
  }
}
