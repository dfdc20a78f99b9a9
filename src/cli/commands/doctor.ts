import colors from "picocolors";
import { searchPath } from "../../../generator/locate.js";
import { chooseNamespaces } from "../../../generator/options.js";
import { generatedNamespaces } from "../../../generator/report.js";
import type { Finding } from "../doctor/finding.js";
import { checkAdwaita, checkAppearance, checkCompiler, checkDisplay, checkGtk, checkNode } from "../doctor/machine.js";
import { checkBindings, checkGirs, checkTypelibs } from "../doctor/namespaces.js";
import { checkAddon, checkNodeGtk, findNodeGtk } from "../doctor/native-modules.js";
import { EXIT } from "../exit-status.js";

const MARKS = { ok: colors.green("✓"), warning: colors.yellow("!"), failed: colors.red("✗") };

/** In the order in which faults are best mended: each check depends only on earlier ones. */
function* examine(): Generator<Finding> {
  const girFolders = searchPath();
  const namespaces = chooseNamespaces([], process.cwd(), girFolders);
  yield checkNode();
  yield checkCompiler();
  yield checkGtk();
  yield checkAdwaita(namespaces.includes("Adw-1"));
  yield checkAppearance();
  yield checkTypelibs(namespaces);
  yield checkGirs(namespaces, girFolders);
  const nodeGtk = findNodeGtk();
  const nodeGtkFinding = checkNodeGtk(nodeGtk);
  yield nodeGtkFinding;
  yield checkAddon();
  yield checkBindings(namespaces, generatedNamespaces());
  yield checkDisplay(nodeGtkFinding.state === "ok" ? nodeGtk : undefined);
}

export async function run(): Promise<number> {
  let failures = 0;
  for (const { state, subject, detail, remedy } of examine()) {
    console.log(`${MARKS[state]} ${subject.padEnd(16)} ${detail}`);
    for (const command of remedy) console.log(`    ${colors.cyan(command)}`);
    if (state === "failed") failures++;
  }
  const count = failures === 1 ? "1 check" : `${failures} checks`;
  console.log(failures > 0 ? `\n${count} failed. Run the commands above, from the top.` : "\nAll is well.");
  return failures > 0 ? EXIT.fault : EXIT.done;
}
