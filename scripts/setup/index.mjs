import { isSupportedNode, oldestNode } from "../../src/cli/system/node-version.js";
import { adwaita, appearance, buildTools, gtk } from "../../src/cli/system/requirements.js";
import { ensureCompiled, ensureExamples } from "./compile.mjs";
import { ensureAddon, ensureNodeGtk } from "./native.mjs";
import { ensureNpmPackages } from "./npm-packages.mjs";
import { SetupError } from "./shell.mjs";
import { ensureSystemPackages } from "./system-packages.mjs";

/** Takes a checkout from any state to built, skipping what is done. `extras` are further system requirements. */
export async function setUp(extras = []) {
  if (!isSupportedNode()) throw new SetupError(`Girder needs Node ${oldestNode} or newer, not ${process.version}.`);
  await ensureSystemPackages([...buildTools, gtk, adwaita, ...appearance, ...extras]);
  ensureNpmPackages();
  ensureNodeGtk();
  ensureAddon();
  ensureCompiled();
  ensureExamples();
}
