import colors from "picocolors";
import { chooseNamespaces, choosePlaces } from "../../../generator/options.js";
import { appManager } from "../doctor/app-manager.js";
import { type Finding, ok } from "../doctor/finding.js";
import { loadLibrary } from "../doctor/loaded.js";
import {
  checkAppearance,
  checkCompiler,
  checkDataTools,
  checkDisplay,
  checkLibrary,
  checkNode,
} from "../doctor/machine.js";
import { checkBindings, checkGirs, checkTypelibs } from "../doctor/namespaces.js";
import { checkAddon, checkNodeGtk, findNodeGtk } from "../doctor/native-modules.js";
import { EXIT } from "../exit-status.js";
import { libraryVersion } from "../system/probes.js";
import { adwaita, gtk } from "../system/requirements.js";

const MARKS = { ok: colors.green("✓"), warning: colors.yellow("!"), failed: colors.red("✗") };

/** In the order in which faults are best mended. */
function* examine(): Generator<Finding> {
  const places = choosePlaces(process.cwd());
  const namespaces = chooseNamespaces([], process.cwd(), places.folders);
  const node = checkNode();
  yield node;
  if (node.state === "failed") return;
  yield ok("Package manager", appManager().name);

  const folder = findNodeGtk();
  const modules = [checkNodeGtk(folder), checkAddon()] as const;
  const nodeGtk = modules[0].state === "ok" ? folder : undefined;
  const loadedGtk = nodeGtk === undefined ? undefined : loadLibrary(nodeGtk, "Gtk", "4.0", "libgtk-4");
  const loadedAdw = nodeGtk === undefined ? undefined : loadLibrary(nodeGtk, "Adw", "1", "libadwaita-1");
  yield checkCompiler(modules.every(({ state }) => state === "ok"));
  yield checkLibrary(gtk, loadedGtk, true);
  yield checkLibrary(adwaita, loadedAdw, namespaces.includes("Adw-1"));
  yield checkAppearance(nodeGtk);
  yield checkDataTools();
  yield checkTypelibs(namespaces);
  yield checkGirs(namespaces, places.folders);
  yield* modules;
  yield checkBindings(namespaces, places, {
    Gtk: loadedGtk && "version" in loadedGtk ? loadedGtk.version : libraryVersion("gtk4"),
    Adw: loadedAdw && "version" in loadedAdw ? loadedAdw.version : libraryVersion("libadwaita-1"),
  });
  yield checkDisplay(nodeGtk);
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
