import type { Correction, Patch } from "../../gir/correction.js";
import type { NamespaceId } from "../namespace-id.js";

/** The merged corrections of one symbol or value. */
export type Corrected = Patch & { readonly skipReason?: string };

interface Rule {
  /** What the first two parts of a symbol's name must be: `Gtk.Widget`. */
  readonly owner: RegExp;
  readonly symbol: RegExp;
  /** The parameter, or `return`. Absent where the rule is about the symbol itself. */
  readonly value: RegExp | undefined;
  readonly patch: Corrected;
}

/** What a symbol with no corrections has. */
export const NONE: Corrected = {};

function compile(pattern: string): RegExp {
  const source = pattern
    .replaceAll(".", "\\.")
    .replaceAll("*", "[^.:]*")
    .replace(/\{(.*?)\}/g, (_, choices: string) => `(?:${choices.replaceAll(",", "|")})`);
  return new RegExp(`^${source}$`);
}

const ownerOf = (symbol: string): string => /^[^.:]*\.?[^.:]*/.exec(symbol)?.[0] ?? "";

/** A list of choices may reach past the owner's name, and then any owner may match. */
function ownerPattern(symbol: string): RegExp {
  return /\{[^}]*$/.test(ownerOf(symbol)) ? /^/ : compile(ownerOf(symbol));
}

function merge(rules: readonly Rule[]): Corrected {
  return rules.length ? Object.assign({}, ...rules.map((rule) => rule.patch)) : NONE;
}

/** The corrections that apply to one namespace. */
export class Corrections {
  readonly #rules: Rule[] = [];
  readonly #byOwner = new Map<string, readonly Rule[]>();
  /** A callable is asked about once for itself and once for each of its values. */
  #last: { readonly symbol: string; readonly rules: readonly Rule[] } | undefined;

  constructor(corrections: readonly Correction[], { name, version }: NamespaceId) {
    for (const correction of corrections) {
      if ((correction.version ?? version) !== version) continue;
      const patch = correction.skip ? { ...correction, skipReason: correction.reason } : correction;
      for (const pattern of correction.symbols) {
        const [symbol = "", value] = pattern.split(/[()]/);
        if (!compile(symbol.split(".")[0] ?? "").test(name)) continue;
        this.#rules.push({
          owner: ownerPattern(symbol),
          symbol: compile(symbol),
          value: value ? compile(value) : undefined,
          patch,
        });
      }
    }
  }

  of(symbol: string): Corrected {
    return merge(this.#matching(symbol).filter((rule) => !rule.value));
  }

  /** @param name A parameter's name, or `return`. */
  ofValue(symbol: string, name: string): Corrected {
    return merge(this.#matching(symbol).filter((rule) => rule.value?.test(name)));
  }

  #matching(symbol: string): readonly Rule[] {
    if (this.#last?.symbol !== symbol) {
      this.#last = { symbol, rules: this.#ofOwner(ownerOf(symbol)).filter((rule) => rule.symbol.test(symbol)) };
    }
    return this.#last.rules;
  }

  #ofOwner(owner: string): readonly Rule[] {
    let rules = this.#byOwner.get(owner);
    if (!rules) this.#byOwner.set(owner, (rules = this.#rules.filter((rule) => rule.owner.test(owner))));
    return rules;
  }
}
