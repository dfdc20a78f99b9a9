import { closest } from "../../src/markup/check/suggest.js";
import { GeneratorError, OptionError } from "../errors.js";
import { installedNamespaces, searchPath } from "../locate.js";
import { DEFAULT_FOLDER, readReport } from "../report.js";
import { Bindings } from "./bindings.js";
import { aboutMember, aboutSymbol, callablesOf } from "./calls.js";
import { basesOf, membersOf, signaturesOf, symbolsOf, versionsOf, type Declared } from "./declarations.js";

/** One thing that a name stands for. */
export type Answer =
  | { readonly symbol: string; readonly declarations: readonly string[]; readonly notes: readonly string[] }
  | { readonly symbol: string; readonly reason: string };

interface Type {
  readonly bindings: Bindings;
  readonly declared: Declared;
}

const QUERY = /^([\w-]+)(?:\.([\w-]+)(?:(\.|#|::?)([\w:-]+))?)?$/;
const SEPARATORS = { member: ".", property: ":", signal: "::" } as const;

/** `set_name`, `setName` and `set-name` are one name. */
const bare = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

function matching(all: readonly Declared[], name: string): Declared[] {
  return all.filter((one) => bare(one.name) === bare(name));
}

function unknown(message: string, name: string, candidates: readonly string[], prefix = ""): GeneratorError {
  const near = closest(name, candidates);
  return new GeneratorError(near ? `${message} Did you mean ${prefix}${near}?` : message);
}

function bound(symbol: string, declared: Declared, notes: readonly string[]): Answer {
  return { symbol, declarations: signaturesOf(declared), notes: [...notes, ...versionsOf(declared)] };
}

function skipsOf({ report }: Bindings, symbols: readonly string[]): Answer[] {
  const wanted = symbols.map(bare);
  return report.skipped.filter(({ symbol }) => wanted.includes(bare(symbol)));
}

/** The type, then its ancestors and interfaces. */
function lineageOf(all: readonly Bindings[], type: Type): Type[] {
  const found = new Map([[`${type.bindings.name}.${type.declared.name}`, type]]);
  for (const { bindings, declared } of found.values()) {
    for (const base of basesOf(bindings, declared).filter((name) => !found.has(name))) {
      const [namespace, name] = base.split(".");
      const home = all.find((one) => one.name === namespace);
      const parent = home && symbolsOf(home).find((one) => one.name === name);
      if (home && parent) found.set(base, { bindings: home, declared: parent });
    }
  }
  return [...found.values()];
}

function explainMember(all: readonly Bindings[], type: Type, separator: string, name: string): Answer[] {
  const isLoose = !separator.startsWith(":");
  const fits = ({ kind }: Declared): boolean => isLoose || SEPARATORS[kind] === separator;
  const asked = `${type.bindings.name}.${type.declared.name}`;
  const lineage = lineageOf(all, type);
  for (const { bindings, declared } of lineage) {
    const owner = `${bindings.name}.${declared.name}`;
    const spec = bindings.symbol(declared.name);
    const members = matching(membersOf(declared).filter(fits), name);
    const inherited = owner === asked ? [] : [`${asked} inherits it.`];
    const answers = members.map((member) => ({ member, notes: aboutMember(spec, member) }));
    // A property that has an accessor is declared twice.
    const distinct = answers.filter(
      ({ notes }, at) => answers.findIndex((one) => `${one.notes}` === `${notes}`) === at,
    );
    const spellings = isLoose ? [".", ":", "::", "Class."] : [separator];
    const result = [
      ...distinct.map(({ member, notes }) =>
        bound(owner + SEPARATORS[member.kind] + member.name, member, [...notes, ...inherited]),
      ),
      ...skipsOf(
        bindings,
        spellings.map((one) => owner + one + name),
      ),
    ];
    if (result.length) return result;
  }
  const noun = isLoose ? "member" : separator === ":" ? "property" : "signal";
  const names = lineage.flatMap(({ declared }) =>
    membersOf(declared)
      .filter(fits)
      .map((one) => one.name),
  );
  throw unknown(`${asked} has no ${noun} "${name}" in ${type.bindings.id}.gir.`, name, names, asked + separator);
}

function explainIn(all: readonly Bindings[], bindings: Bindings, name: string, separator = "", member = ""): Answer[] {
  const symbols = symbolsOf(bindings);
  const exact = symbols.filter((one) => one.name === name);
  const found = exact.length ? exact : matching(symbols, name);
  const path = `${bindings.name}.${name}`;
  const skippedAsSpelt = bindings.report.skipped.filter(({ symbol }) => symbol === path);
  // `Gtk.WIDGET` is a macro, and `Gtk.Widget` a class.
  const skips = exact.length || skippedAsSpelt.length ? skippedAsSpelt : found.length ? [] : skipsOf(bindings, [path]);
  const [declared] = exact.length || !skips.length ? found : [];
  if (!declared && !skips.length) {
    const message = `${path} is not in ${bindings.id}.gir, from which the bindings were generated.`;
    throw unknown(
      message,
      name,
      symbols.map((one) => one.name),
      `${bindings.name}.`,
    );
  }
  if (declared && member) return explainMember(all, { bindings, declared }, separator, member);
  if (declared) {
    return [
      bound(`${bindings.name}.${declared.name}`, declared, aboutSymbol(bindings.symbol(declared.name))),
      ...skips,
    ];
  }
  if (!member) return skips;
  // The methods of a class struct are statics of its class.
  const cls = symbols.find((one) => `${one.name}Class` === name);
  const isStatic = cls && matching(membersOf(cls), member).length > 0;
  if (isStatic) return explainMember(all, { bindings, declared: cls }, ".", member);
  const own = skipsOf(bindings, [path + separator + member]);
  return own.length ? own : skips;
}

/** The JavaScript names of a C function or a GType. */
function namesOfC(bindings: Bindings, cName: string): [string, string?][] {
  const { typeNames, symbols } = bindings.spec;
  const type = typeNames.get(cName);
  if (type) return [[type]];
  const owners = symbols.names().filter((name) => symbols.get(name)?.includes(`"c":"${cName}"`));
  return owners.map((name) => [name, callablesOf(bindings.symbol(name)).find(([, { c }]) => c === cName)?.[0]]);
}

/** A skipped function is listed under its GIR name, whose letters a C name mostly keeps: gtk_widget_destroyed. */
function skipsOfC({ name, report }: Bindings, cName: string): Answer[] {
  const prefixes = [name, name.charAt(0)];
  const spell = (symbol: string, prefix: string): string =>
    bare(prefix + symbol.slice(name.length).replaceAll(".", ""));
  return report.skipped.filter(({ symbol }) => prefixes.some((prefix) => spell(symbol, prefix) === bare(cName)));
}

/**
 * How a symbol is bound, or why it is not. It may be spelt as in JavaScript, in the GIR or in C.
 * A name that neither the bindings nor their report know is a {@link GeneratorError}.
 */
export function explain(query: string, folder: string = DEFAULT_FOLDER): Answer[] {
  const [, first, name, separator, member] = QUERY.exec(query.replace(/\(\)$/, "")) ?? [];
  if (!first) throw new OptionError(`${JSON.stringify(query)} is not a symbol, such as Gtk.Widget.measure`);
  const report = readReport(folder);
  if (!report) throw new GeneratorError("there are no bindings here. Run: npx girder generate", { file: folder });
  const all = Object.entries(report.namespaces).map(([id, one]) => new Bindings(folder, id, one));

  const bindings = all.find((one) => one.name === first || one.id === first);
  if (bindings && name) return explainIn(all, bindings, name, separator, member);
  if (bindings) {
    const counts = `${bindings.report.bound} symbols are bound, and ${bindings.report.skipped.length} are skipped.`;
    const declarations = [`import ${bindings.name} from "girder-gtk/gi/${bindings.name}"`];
    return [{ symbol: bindings.id, declarations, notes: [counts] }];
  }
  for (const one of name ? [] : all) {
    const answers = namesOfC(one, first).flatMap(([owner, own]) => explainIn(all, one, owner, ".", own));
    // A property or a signal may share the function's name.
    if (answers.length) return answers.filter(({ symbol }) => !symbol.includes(":"));
  }
  const skips = name ? [] : all.flatMap((one) => skipsOfC(one, first));
  if (skips.length) return skips;

  const id = installedNamespaces(searchPath()).findLast((one) => one.startsWith(`${first}-`) || one === first);
  if (id) throw new GeneratorError(`${first} is not generated. Run: npx girder generate ${id}`);
  const names = all.map((one) => one.name);
  throw unknown(
    `${first} is no ${name ? "" : "C name or "}namespace of the bindings (${names.join(", ")}).`,
    first,
    names,
  );
}
