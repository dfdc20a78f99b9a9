/* No GIR has the ranges of properties. Where a library is installed, it is asked once, and its answer is cached. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { PropertyInfo } from "../../../src/markup/check/index.js";
import { packageRoot } from "../../../src/package-root.js";
import type { NamespacePlan } from "../../analyse/plan.js";
import { CacheSlot } from "../../cache.js";

/** By class and property: "GtkLabel.xalign". */
type Facts = Readonly<Record<string, Pick<PropertyInfo, "range" | "alwaysNotifies">>>;

const TIMEOUT_MS = 20_000;
const known = new WeakMap<NamespacePlan, Facts>();

export function libraryFactsOf(plan: NamespacePlan): Facts {
  if (!known.has(plan)) known.set(plan, ask(plan));
  return known.get(plan)!;
}

function ask({ name, version, symbols }: NamespacePlan): Facts {
  const classes = symbols.flatMap((symbol) => {
    const hasAny = symbol.kind === "class" && symbol.gtype && symbol.properties.length > 0;
    return hasAny ? [[symbol.gtype, symbol.properties.map((property) => property.name)]] : [];
  });
  const input = JSON.stringify(Object.fromEntries(classes));
  const { GI_TYPELIB_PATH, LD_LIBRARY_PATH } = process.env;
  const slot = new CacheSlot<Facts>("facts", [name, version, input, GI_TYPELIB_PATH, LD_LIBRARY_PATH]);
  const cached = slot.read([]);
  if (cached) return cached;

  const script = join(packageRoot, "dist/property-facts.js");
  const env = { ...process.env, DISPLAY: undefined, WAYLAND_DISPLAY: undefined, NODE_OPTIONS: undefined };
  const { status, stdout } = spawnSync(process.execPath, [script, name, version], { input, env, timeout: TIMEOUT_MS });
  // Without the library, the ranges are left to the loader. A library may print lines of its own.
  const answer = status === 0 ? /^\{.*\}$/m.exec(stdout.toString())?.[0] : undefined;
  if (answer === undefined) return {};
  const facts = JSON.parse(answer) as Facts;
  slot.write({ inputs: {}, value: facts });
  return facts;
}
