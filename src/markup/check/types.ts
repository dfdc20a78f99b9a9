import { markupOf } from "../../../gir/markup.js";
import { FUNDAMENTAL_ALIASES, FUNDAMENTALS } from "./fundamentals.js";
import { legacyClassAdvice } from "./legacy-classes.js";
import { openType } from "./open-type.js";
import { MAX_FAULTS, type Report } from "./report.js";
import { closest, isNearMissOfType, quote } from "./suggest.js";
import type { ObjectTypeInfo, TypeInfo, TypeSource } from "./type-source.js";

export function isObjectType(type: TypeInfo | undefined): type is ObjectTypeInfo {
  return type?.kind === "class" || type?.kind === "interface";
}

/** Whether it is a class of GLib, GTK or libadwaita itself, of which the checker knows more than a GIR says. */
export function isOfGtk(type: ObjectTypeInfo): boolean {
  return !type.open && /^(Gtk(?!Source)|Adw|G[A-Z])/.test(type.name);
}

/** The properties that a class crashes without. An inner list asks for one of several. */
export function requirementsOf(type: ObjectTypeInfo): NonNullable<ObjectTypeInfo["requires"]> {
  const { pageOf, requires } = markupOf(type);
  return requires ?? (pageOf ? ["child"] : (type.requires ?? []));
}

/** The type source as one file sees it: with the fundamental types and the file's own template. */
export class Types {
  readonly source: TypeSource;
  readonly #report: Report;
  readonly #known = new Map<string, TypeInfo | undefined>();
  readonly #verdicts = new Map<string, { error: boolean; message: string }>();

  constructor(source: TypeSource, report: Report) {
    this.source = source;
    this.#report = report;
  }

  find(name: string | undefined): TypeInfo | undefined {
    if (name === undefined) return undefined;
    if (!this.#known.has(name)) {
      this.#known.set(name, FUNDAMENTALS.has(name) ? { kind: "other", name } : this.source.type(name));
    }
    return this.#known.get(name);
  }

  findObject(name: string | undefined): ObjectTypeInfo | undefined {
    const type = this.find(name);
    return isObjectType(type) ? type : undefined;
  }

  /** Makes a template's class known, if the source does not know it. */
  defineTemplate(name: string, parent: string | undefined): void {
    if (!this.find(name)) this.#known.set(name, openType(name, this.findObject(parent ?? "GtkWidget")));
  }

  /** Finds a type that the file names at an offset, and reports it if it is unknown or too new. */
  resolve(name: string, offset: number): TypeInfo | undefined {
    const type = this.find(name);
    if (type?.tooNew) this.#report.error(offset, `${name} ${type.tooNew}.`);
    if (type) return type;

    const seen = this.#verdicts.get(name);
    const verdict = seen ?? this.#judge(name);
    this.#verdicts.set(name, verdict);
    this.#report.unknownTypes.add(name);
    if (verdict.error) this.#report.error(offset, verdict.message);
    else if (!seen) this.#report.warning(offset, verdict.message);
    return undefined;
  }

  #judge(name: string): { error: boolean; message: string } {
    const { strict = false, loading = false, onlyFatal } = this.#report.options;
    if (onlyFatal) return { error: false, message: "" };
    const replacement = legacyClassAdvice(name);
    if (replacement) return { error: strict || !loading, message: `${name} is not in GTK 4. ${replacement}` };

    // Past the limit no more warnings are shown, and a search for each of a million names would not end.
    const names = this.#verdicts.size < MAX_FAULTS ? [...this.source.typeNames(), ...FUNDAMENTALS.keys()] : [];
    const alias = FUNDAMENTAL_ALIASES.get(name);
    const stem = name.replace(/^(Gtk|Adw)/, "");
    const reprefixed = ["Gtk", "Adw", "G"].map((prefix) => prefix + stem).find((other) => names.includes(other));
    const guess = alias ?? closest(name, names, 2) ?? reprefixed;
    const sure = alias !== undefined || (guess !== undefined && isNearMissOfType(name, guess, names));
    const valid = /^[A-Za-z_][\w+-]{2,}$/.test(name);
    const error = strict || !valid || (sure && !loading);

    const unknown = `Unknown class ${quote(name)}.`;
    if (sure) return { error, message: `${unknown} Did you mean ${quote(guess!)}?` };
    const advice = [
      this.source.explainMissing?.(name) ?? (!error && "Unless it is defined elsewhere, the file will not load."),
      guess !== undefined && `Did you mean ${quote(guess)}?`,
    ];
    return { error, message: [unknown, ...advice.filter(Boolean)].join(" ") };
  }
}
