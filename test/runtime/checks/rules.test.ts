/* The rules are text, in which a slip would switch a check off in silence. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import type { CallRule, LibraryRules, Rule } from "../../../gir/rules-schema.js";
import { lists, propertyRules, whyNoChild } from "../../../gir/rules.js";
import { packageRoot } from "../../../src/package-root.js";
import { attach, type Callee, parametersOf } from "../../../src/runtime/checks/matching.js";
import { camelCase } from "../../../src/runtime/names.js";
import type { CallableSpec, ClassSpec, SymbolSpec } from "../../../src/runtime/spec.js";

const { readSpecs } = await import(join(packageRoot, "scripts/check-calls/specs.mjs"));
const specs: Map<string, SymbolSpec> = await readSpecs();

const files = readdirSync(join(packageRoot, "gir"), { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith("/rules.ts"),
);
const modules: Record<string, () => CallRule[] | LibraryRules>[] = await Promise.all(
  files.map((file) => import(join(packageRoot, "gir", file))),
);
const books = modules.flatMap((module) => Object.values(module).map((make) => make()));
const callRules = books.flatMap((book) => (Array.isArray(book) ? book : []));
const rulesOfProperties = books.flatMap((book) => (Array.isArray(book) ? [] : (book.properties ?? [])));

function calleesOf([label, spec]: [string, SymbolSpec]): Callee[] {
  const [namespace = "", name = ""] = label.split(".");
  if (spec.kind === "function") return [{ owner: namespace, name, spec }];
  const { methods = {}, statics = {}, signals = {} } = spec as ClassSpec;
  const among = (members: Readonly<Record<string, CallableSpec>>, receiver?: "handle"): Callee[] =>
    Object.entries(members).map(([member, one]) => ({ owner: label, name: member, spec: one, receiver }));
  const emissions = Object.entries(signals).map(([signal, one]): Callee => ({
    owner: label,
    name: camelCase(signal),
    spec: one,
    receiver: "handle",
    signal,
  }));
  return [...among(methods, "handle"), ...among(statics), ...emissions];
}

test.skipIf(Gtk.MINOR_VERSION < 18)("each rule for calls fits a function (skipped before GTK 4.18)", () => {
  const callees = [...specs].flatMap(calleesOf);
  const fits = (rule: CallRule, callee: Callee) =>
    (!rule.of || lists(rule.of, callee.owner)) && attach(rule, callee, parametersOf(callee)).length > 0;
  expect(callRules.filter((rule) => !callees.some((callee) => fits(rule, callee)))).toEqual([]);
});

test("each rule for properties names types and properties that exist", () => {
  const classes = [...specs.values()] as ClassSpec[];
  const names = classes.flatMap((spec) => Object.keys(spec.properties ?? {}));
  const isIdle = ({ types, properties }: (typeof rulesOfProperties)[number]) =>
    !classes.some(({ gtype = "" }) => lists(types, gtype)) || !names.some((name) => lists(properties, name));
  expect(rulesOfProperties.filter(isIdle)).toEqual([]);
});

test("each rule has a reason, and a check that exists", () => {
  function sourceOf(library: string | undefined): string {
    const folder = join(packageRoot, "src/runtime", library ? `libraries/${library}` : "checks");
    const sources = readdirSync(folder).filter((file) => /^(rules.*|common)\.ts$/.test(file));
    return sources.map((file) => readFileSync(join(folder, file), "utf8")).join("");
  }
  function isWhole({ check, reason }: Rule): boolean {
    const [name, library] = check.split(".").reverse();
    return reason.length > 10 && new RegExp(`^  ${name}[(:,]`, "m").test(sourceOf(library));
  }
  expect(callRules.length).toBeGreaterThan(50);
  expect([...callRules, ...rulesOfProperties].filter((rule) => !isWhole(rule))).toEqual([]);
});

test("the rules about properties and children can be asked with no GTK", () => {
  const typeOf = (...names: string[]) => ({ isA: (name: string) => names.includes(name) });
  const checksOf = (...names: string[]) =>
    propertyRules(typeOf(...names), "child", "GtkWidget").map(({ check }) => check);
  expect(checksOf("AdwWindow", "GtkWindow", "GtkWidget")).toEqual(["refused", "Gtk.child"]);
  expect(checksOf("GtkStackPage")).toEqual([]);
  expect([whyNoChild(typeOf("GtkRoot")), whyNoChild(typeOf("GtkLabel"))]).toEqual([
    expect.stringContaining("present()"),
    undefined,
  ]);
});
