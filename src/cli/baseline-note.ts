import { reliesOnBaseline } from "../../generator/baseline.js";
import { chooseNamespaces, choosePlaces } from "../../generator/options.js";
import { generatedNamespaces } from "../../generator/report.js";
import { installCommands } from "./system/package-manager.js";
import { adwaita, gtk } from "./system/requirements.js";

const INSTALL_SCRIPTS = ["install", "postinstall", "prepare", "dependencies"];

/** What `girder generate` says, instead of failing, when an install runs it on a machine with no GIR files. */
export function baselineNote(girDirs: readonly string[] | undefined): string | undefined {
  if (!INSTALL_SCRIPTS.includes(process.env["npm_lifecycle_event"] ?? "")) return undefined;
  const { folders } = choosePlaces(process.cwd(), { girDirs });
  if (!reliesOnBaseline(folders)) return undefined;
  const present = generatedNamespaces();
  const lacking = chooseNamespaces([], process.cwd(), folders).filter((id) => !present.includes(id));
  return [
    "This machine has no GIR files for GTK, so the baseline bindings that came with Girder are kept.",
    ...(lacking.length > 0 ? [`They lack ${lacking.join(", ")}.`] : []),
    'For bindings that match this machine, install the following and run "npx girder generate":',
    ...installCommands([gtk, adwaita]).map((command) => `  ${command}`),
  ].join("\n");
}
