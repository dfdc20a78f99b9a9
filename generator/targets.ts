/* The version that each namespace of a run is cut to. */
import { GeneratorError, OptionError } from "./errors.js";
import { compareVersions, idOf, nameOf } from "./namespace-id.js";
import { parseTargets } from "./options.js";
import type { Namespace } from "./parse/model.js";
import type { Report } from "./report.js";
import type { StoredChoices } from "./stored-choices.js";

export interface TargetSources {
  /** From the arguments. */
  readonly given: readonly string[];
  readonly stored: StoredChoices;
  /** What the earlier run wrote of the namespaces that are only being kept up to date. */
  readonly earlier: Report["namespaces"];
}

/** Vte-3.91 holds the library's versions 0.x, and WebKit-6.0 its versions 2.x. Those say nothing of a target. */
function countsLikeItsLibrary({ version, definitions }: Namespace): boolean {
  const known = definitions.flatMap((definition) =>
    definition.kind === "constant" && definition.name === "MAJOR_VERSION"
      ? (definition.value ?? [])
      : (definition.version ?? []),
  );
  return known.length === 0 || known.some((one) => parseInt(one, 10) >= parseInt(version, 10));
}

function whyTooOld(target: string, namespaces: readonly Namespace[]): string | undefined {
  const [name, version = ""] = target.split("=");
  const namespace = namespaces.find((one) => one.name === name);
  if (!namespace || compareVersions(version, namespace.version) >= 0 || !countsLikeItsLibrary(namespace))
    return undefined;
  const { version: oldest } = namespace;
  return `the target "${target}" is older than ${idOf(namespace)}, which starts at ${oldest}. For an older library, generate its own namespace`;
}

/** By the namespace's name. The arguments come before the app's choices, and those before an earlier run's. */
export function resolveTargets(
  namespaces: readonly Namespace[],
  { given, stored, earlier }: TargetSources,
): Map<string, string> {
  const names = namespaces.map(({ name }) => name).sort();
  for (const target of given) {
    const isStray = !names.includes(target.split("=")[0] ?? "");
    const fault = isStray
      ? `the target "${target}" names none of the namespaces: ${names.join(", ")}`
      : whyTooOld(target, namespaces);
    if (fault) throw new OptionError(fault);
  }
  for (const target of stored.targets) {
    const fault = whyTooOld(target, namespaces);
    if (fault) throw new GeneratorError(fault, { file: stored.file ?? "package.json" });
  }
  const remembered = Object.entries(earlier).flatMap(([id, { target }]) =>
    target ? [[nameOf(id), target] as const] : [],
  );
  return new Map([...remembered, ...parseTargets(stored.targets), ...parseTargets(given)]);
}

/** A stored target may be for a namespace that this run leaves alone, or it may be a slip. */
export function strayTargetWarnings(ids: readonly string[], { file, targets }: StoredChoices): string[] {
  return targets
    .filter((target) => !ids.some((id) => target.startsWith(`${nameOf(id)}=`)))
    .map((target) => `${file}: in "girder.target", "${target}" names none of the namespaces, and is ignored.`);
}
