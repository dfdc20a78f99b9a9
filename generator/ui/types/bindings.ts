import type { PropertyInfo } from "../../../src/markup/check/index.js";
import type { TypeSpec } from "../../../src/runtime/spec.js";
import type { NamespacePlan, ObjectPlan, SymbolPlan } from "../../analyse/plan.js";
import { compareVersions } from "../../namespace-id.js";
import type { Bindings, Entry, ObjectEntry, SignalEntry } from "./entry.js";
import { libraryFactsOf } from "./library-facts.js";

/** The GTypes of the plan's scalar types. A `gchar` is read as a character, so the 8-bit ones stay unchecked. */
const SCALARS: Readonly<Record<string, string>> = {
  boolean: "gboolean",
  int32: "gint",
  uint32: "guint",
  int64: "gint64",
  uint64: "guint64",
  long: "glong",
  ulong: "gulong",
  float: "gfloat",
  double: "gdouble",
  gtype: "GType",
  utf8: "gchararray",
  filename: "gchararray",
};

/** The first word of a class's name, for the libraries that a missing class is most often from. */
const LIBRARIES = [
  { namespace: "Gtk", label: "GTK" },
  { namespace: "Adw", label: "libadwaita" },
];

type Registered = Extract<SymbolPlan, { gtype?: string }>;

/** The types of the generator's plans, as the checker wants them. Each is converted when it is first asked for. */
export class PlanBindings implements Bindings {
  readonly namespaces: readonly string[];
  readonly gtkVersion: string | undefined;
  readonly #plans: readonly NamespacePlan[];
  readonly #targets: ReadonlyMap<string, string>;
  readonly #installed: readonly string[];
  readonly #symbols = new Map<string, { plan: NamespacePlan; symbol: Registered }>();
  /** "Gtk.Label" to "GtkLabel". */
  readonly #typeNames = new Map<string, string>();
  readonly #entries = new Map<string, Entry>();

  /** `targets` has a version by namespace name. `installed` lists the ids of the namespaces that could be generated. */
  constructor(plans: readonly NamespacePlan[], targets: ReadonlyMap<string, string>, installed: readonly string[]) {
    this.#plans = plans;
    this.#targets = targets;
    this.#installed = installed;
    this.namespaces = plans.map(({ name }) => name);
    for (const plan of plans) {
      for (const symbol of plan.symbols) {
        if (!("gtype" in symbol) || !symbol.gtype) continue;
        this.#symbols.set(symbol.gtype, { plan, symbol });
        this.#typeNames.set(`${plan.name}.${symbol.name}`, symbol.gtype);
      }
    }
    const versions = [targets.get("Gtk"), this.#versionOf("Gtk")].filter((version) => version !== undefined);
    this.gtkVersion = versions.sort(compareVersions)[0];
  }

  names(): Iterable<string> {
    return this.#symbols.keys();
  }

  typeNameOf(namespace: string, symbol: string): string | undefined {
    return this.#typeNames.get(`${namespace}.${symbol}`);
  }

  entry(name: string): Entry | undefined {
    const found = this.#symbols.get(name);
    if (found && !this.#entries.has(name)) this.#entries.set(name, this.#convert(name, found.plan, found.symbol));
    return this.#entries.get(name);
  }

  hasFunction(name: string): boolean {
    const callables = (symbol: SymbolPlan) => [
      ...(symbol.kind === "function" ? [symbol] : []),
      ...("statics" in symbol ? symbol.statics : []),
      ...("methods" in symbol ? symbol.methods : []),
    ];
    return this.#plans.some(({ symbols }) => symbols.some((symbol) => callables(symbol).some(({ c }) => c === name)));
  }

  explainMissing(name: string): string | undefined {
    const owns = (prefix: string): boolean => name.startsWith(prefix) && /^[A-Z]/.test(name.slice(prefix.length));
    const [absent] = this.#installed
      .filter((id) => owns(id.split("-")[0]!) && !this.namespaces.includes(id.split("-")[0]!))
      .sort((a, b) => b.localeCompare(a));
    if (absent) return `To have it checked and typed, add ${absent} to the namespaces of girder generate.`;
    const library = name.startsWith("GtkSource") ? undefined : LIBRARIES.find(({ namespace }) => owns(namespace));
    const version = library && this.#versionOf(library.namespace);
    return version && `It is not in ${library.label} ${version}, which the bindings are for.`;
  }

  #versionOf(namespace: string): string | undefined {
    const symbols = this.#plans.find(({ name }) => name === namespace)?.symbols;
    const parts = ["MAJOR_VERSION", "MINOR_VERSION"].map((part) => symbols?.find(({ name }) => name === part));
    const numbers = parts.map((part) => (part?.kind === "constant" ? part.value : undefined));
    return numbers.every((number) => typeof number === "number") ? numbers.join(".") : undefined;
  }

  #age({ name }: NamespacePlan, { since }: { readonly since?: string }): { tooNew?: string } {
    const target = this.#targets.get(name);
    if (since === undefined || target === undefined || compareVersions(since, target) <= 0) return {};
    return { tooNew: `needs ${name} ${since}, and the target is ${target}. Leave it out, or raise the target` };
  }

  #convert(name: string, plan: NamespacePlan, symbol: Registered): Entry {
    const common = { name, origin: { namespace: plan.name, symbol: symbol.name }, ...this.#age(plan, symbol) };
    if (symbol.kind === "enum" || symbol.kind === "flags") {
      const values = symbol.members.map((member) => {
        return { name: member.c ?? member.name, nick: member.nick, value: member.value, ...this.#age(plan, member) };
      });
      return { ...common, kind: symbol.kind, values };
    }
    const isObject = symbol.kind === "interface" || (symbol.kind === "class" && symbol.isObject);
    return isObject ? { ...common, ...this.#members(plan, symbol as ObjectPlan) } : { ...common, kind: "other" };
  }

  #members(plan: NamespacePlan, symbol: ObjectPlan): Omit<ObjectEntry, "name"> {
    const properties = new Map<string, PropertyInfo>();
    const signals = new Map<string, SignalEntry>();

    // GTK knows the members that the bindings leave out.
    const prefix = `${plan.name}.${symbol.name}:`;
    for (const { symbol: skipped } of plan.skipped) {
      if (!skipped.startsWith(prefix)) continue;
      const member = skipped.slice(prefix.length);
      if (member.startsWith(":")) signals.set(member.slice(1), { declared: false });
      else properties.set(member, { type: undefined, readable: true, writable: true, constructOnly: false });
    }
    for (const property of symbol.properties) {
      const { access } = property;
      const facts = () => libraryFactsOf(plan)[`${symbol.gtype}.${property.name}`];
      properties.set(property.name, {
        type: this.#gtypeOf(property.type),
        readable: !access?.includes("write-only"),
        writable: access !== "read-only",
        constructOnly: access?.startsWith("construct") ?? false,
        nonNull: !property.nullable || property.readsNonNull === true,
        ...this.#age(plan, property),
        get range() {
          return facts()?.range;
        },
        get alwaysNotifies() {
          return facts()?.alwaysNotifies;
        },
      });
    }
    for (const signal of symbol.signals) {
      const plain = signal.params.length === 0 && !signal.returns && { signature: { params: [], returns: "void" } };
      const detailed = signal.detailed ?? signal.name === "notify";
      signals.set(signal.name, { declared: true, detailed, ...plain, ...this.#age(plan, signal) });
    }
    if (symbol.gtype === "GObject") signals.set("notify", { declared: true, detailed: true });

    return {
      kind: symbol.kind,
      parent: symbol.parent && this.#typeNames.get(symbol.parent),
      interfaces: symbol.interfaces.flatMap((name) => this.#typeNames.get(name) ?? []),
      abstract: symbol.abstract ?? false,
      requires: symbol.requires,
      notConstructible: symbol.notConstructible,
      properties,
      signals,
    };
  }

  #gtypeOf(type: TypeSpec): string | undefined {
    if (typeof type === "string") return SCALARS[type] ?? this.#typeNames.get(type);
    return "array" in type && type.array === "utf8" ? "GStrv" : undefined;
  }
}
