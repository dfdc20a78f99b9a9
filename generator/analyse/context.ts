import type { Correction } from "../../gir/correction.js";
import type { TypeName } from "../../src/runtime/spec.js";
import { compareVersions } from "../namespace-id.js";
import type { Definition, Info, Namespace } from "../parse/model.js";
import { Corrections } from "./corrections.js";
import { isPlainName } from "./names.js";
import type { Documented, SkippedSymbol } from "./plan.js";
import { orSkip, skip, Skip } from "./skip.js";

export interface TypeEntry<D extends Definition = Definition> {
  readonly name: TypeName;
  readonly namespace: string;
  readonly definition: D;
  /** Why it is not bound. */
  unbound?: string;
  /** All that keeps it out is the target, so that its descendants can do without it. */
  tooNew?: boolean;
  /** The size that a correction gives a record. */
  size?: number;
}

export interface AnalysisOptions {
  readonly corrections: readonly Correction[];
  /** By namespace name, the newest version to bind. */
  readonly targets: ReadonlyMap<string, string>;
}

/** What the analysis of one namespace needs at hand, and its tally of what is bound and skipped. */
export class Context {
  readonly namespace: Namespace;
  readonly corrections: Corrections;
  readonly types = new Map<string, TypeEntry>();
  /** By GType name. */
  readonly gtypes = new Map<string, TypeName>();
  readonly skipped: SkippedSymbol[] = [];
  bound = 0;
  /** This namespace and all that it includes, directly or not. */
  readonly #visible: ReadonlyMap<string, Context>;
  readonly #target: string | undefined;

  constructor(namespace: Namespace, includes: readonly Context[], options: AnalysisOptions) {
    this.namespace = namespace;
    this.corrections = new Corrections(options.corrections, namespace);
    this.#visible = new Map([[namespace.name, this], ...includes.flatMap((include) => [...include.#visible])]);
    this.#target = options.targets.get(namespace.name);
  }

  /** The type that a GIR of the namespace `from` means by `name`. */
  lookup(name: string, from: string = this.namespace.name): TypeEntry | undefined {
    const dot = name.indexOf(".");
    return this.#visible.get(dot === -1 ? from : name.slice(0, dot))?.types.get(name.slice(dot + 1));
  }

  /** The type of an included namespace that is registered under this GType name. */
  includedOwnerOf(gtype: string): TypeName | undefined {
    for (const context of this.#visible.values()) {
      const owner = context === this ? undefined : context.gtypes.get(gtype);
      if (owner) return owner;
    }
    return undefined;
  }

  /** Why the target rules out a symbol of this version, if it does. */
  tooNew(since: string | undefined): string | undefined {
    if (!since || !this.#target || compareVersions(since, this.#target) <= 0) return undefined;
    return `it is new in ${this.namespace.name} ${since}, and the target is ${this.#target}`;
  }

  /** Skips a symbol for the reasons that any kind can have. */
  admit(symbol: string, info: Info): void {
    const patch = this.corrections.of(symbol);
    if (!isPlainName(info.name)) skip(`its name ${JSON.stringify(info.name)} cannot be used in code`);
    if (patch.skip) skip(patch.skipReason ?? "");
    if (!info.introspectable && !patch.introspectable) skip("the GIR marks it as not introspectable");
    const tooNew = this.tooNew(patch.since ?? info.version);
    if (tooNew) skip(tooNew);
  }

  /** Analyses one symbol, and counts it as bound or as skipped. */
  attempt<T>(symbol: string, analyse: () => T): T | undefined {
    const result = orSkip(analyse);
    if (result instanceof Skip) return void this.report(symbol, result.reason);
    this.bound++;
    return result;
  }

  report(symbol: string, reason: string): void {
    this.skipped.push({ symbol, reason });
  }

  documented(symbol: string, { doc, version, deprecated }: Info): Documented {
    return { doc, since: this.corrections.of(symbol).since ?? version, deprecated };
  }
}

/** `true`, or nothing: how the plan writes a flag. */
export function flag(condition: unknown): true | undefined {
  return condition ? true : undefined;
}
