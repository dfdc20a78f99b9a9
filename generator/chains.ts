/* Refuses chains of types that are too long for the analysis, the compiler and the runtime to follow. */
import { GeneratorError } from "./errors.js";
import { MAX_CHAIN } from "./limits.js";
import type { Definition, GirType, Namespace } from "./parse/model.js";

function namesIn(type: GirType | undefined): string[] {
  if (type?.kind === "array") return namesIn(type.element);
  return type?.kind === "type" ? [...(type.name ? [type.name] : []), ...type.of.flatMap(namesIn)] : [];
}

/** The kind of chain that a type can be part of, and the types that come next in it. */
function linksOf(definition: Definition): readonly [chain: string, next: readonly string[]] | undefined {
  switch (definition.kind) {
    case "class":
    case "interface":
      return ["parents", [...(definition.parent ? [definition.parent] : []), ...definition.bases]];
    case "alias":
      return ["aliases", namesIn(definition.type)];
    case "callback":
      return [
        "callback types",
        [definition.returns, ...definition.parameters].flatMap((value) => namesIn(value?.type)),
      ];
    default:
      return undefined;
  }
}

interface Link {
  readonly namespace: Namespace;
  readonly chain: string;
  readonly next: readonly string[];
  length?: number;
}

/** A ring of types is no fault of the file: the analysis leaves those types out. */
export function checkChains(namespaces: readonly Namespace[]): void {
  const links = new Map<string, Link>();
  for (const namespace of namespaces) {
    for (const definition of namespace.definitions) {
      const [chain, next] = linksOf(definition) ?? [];
      if (chain && next) links.set(`${namespace.name}.${definition.name}`, { namespace, chain, next });
    }
  }
  for (const [name, first] of links) {
    const lengthFrom = (link: Link, behind: number): number => {
      if (link.length === undefined && behind <= MAX_CHAIN) {
        link.length = 0;
        const following = link.next.flatMap(
          (next) => links.get(next.includes(".") ? next : `${link.namespace.name}.${next}`) ?? [],
        );
        // An alias may stand between two callback types, and a class at the end of either chain starts its own.
        const same = following.filter(({ chain }) => (chain === "parents") === (link.chain === "parents"));
        link.length = same.reduce((longest, next) => Math.max(longest, 1 + lengthFrom(next, behind + 1)), 0);
      }
      if (behind + (link.length ?? 0) <= MAX_CHAIN) return link.length ?? 0;
      const cause = `${name} starts a chain of ${first.chain} that is longer than the limit of ${MAX_CHAIN}`;
      throw new GeneratorError(cause, { file: first.namespace.file });
    };
    lengthFrom(first, 0);
  }
}
