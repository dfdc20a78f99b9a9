import type { NamespacePlan } from "./analyse/plan.js";
import { baselinePlans, reliesOnBaseline } from "./baseline.js";
import { CacheSlot } from "./cache.js";
import { searchPath } from "./locate.js";

export interface PlanOptions {
  /** Ids, such as `Gtk-4.0`. */
  readonly namespaces: readonly string[];
  readonly girDirs?: readonly string[] | undefined;
}

/** The plans of the namespaces and all that they include, each after its includes. Do not count on their docs. */
export async function loadPlans({ namespaces, girDirs }: PlanOptions): Promise<NamespacePlan[]> {
  const folders = searchPath(girDirs);
  if (reliesOnBaseline(folders)) return baselinePlans();
  const ids = [...new Set(namespaces)].sort();
  const slot = new CacheSlot<NamespacePlan[]>("plans", [ids, folders]);
  const cached = slot.read(folders);
  if (cached) return cached;
  const [{ loadNamespaces }, { analyse }] = await Promise.all([import("./load.js"), import("./analyse/index.js")]);
  const loaded = loadNamespaces(ids, folders);
  const plans = [...analyse(loaded.namespaces)];
  slot.write({ inputs: loaded.inputs, value: plans }, "doc");
  return plans;
}
