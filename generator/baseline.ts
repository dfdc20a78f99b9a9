/* On a machine with no GIR files, the bindings that came with the package stand, and so do the plans behind them. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomic } from "../src/files/index.js";
import { packageRoot } from "../src/package-root.js";
import type { NamespacePlan } from "./analyse/plan.js";
import { findGir } from "./locate.js";

const plansFile = (): string => join(packageRoot, "prebuilds/plans.json.gz");

/** Whether the baseline has to serve: this is a packed Girder, and GTK's GIR file is in none of `folders`. */
export function reliesOnBaseline(folders: readonly string[]): boolean {
  return !findGir("Gtk-4.0", folders) && existsSync(plansFile());
}

/** What lets `girder ui` check files without GIR files. */
export function baselinePlans(): NamespacePlan[] {
  const json = process.getBuiltinModule("node:zlib").gunzipSync(readFileSync(plansFile()));
  return JSON.parse(json.toString()) as NamespacePlan[];
}

export function storeBaselinePlans(plans: readonly NamespacePlan[]): void {
  const json = JSON.stringify(plans, (key, value: unknown) => (key === "doc" ? undefined : value));
  writeFileAtomic(plansFile(), process.getBuiltinModule("node:zlib").gzipSync(json));
}
