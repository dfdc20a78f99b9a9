// Small GIR files of our own, and the generator's stages run on them in this process.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { analyse } from "../../generator/analyse/index.js";
import type { NamespacePlan, SymbolPlan } from "../../generator/analyse/plan.js";
import { emitDeclarations } from "../../generator/emit/declarations.js";
import { docLinksOf } from "../../generator/emit/doc-links.js";
import type { Namespace } from "../../generator/parse/model.js";
import { parseRepository } from "../../generator/parse/repository.js";
import { tempProject, type Files } from "../support/index.js";

/** A GIR file. Its includes start on line 3, one to a line, and `<namespace>` follows them. */
export function gir(id: string, body = "", includes: readonly string[] = []): string {
  const identify = (one: string): string => `name="${one.split("-")[0]}" version="${one.slice(one.indexOf("-") + 1)}"`;
  return [
    '<?xml version="1.0"?>',
    '<repository version="1.2" xmlns="http://www.gtk.org/introspection/core/1.0">',
    ...includes.map((one) => `<include ${identify(one)}/>`),
    `<namespace ${identify(id)} shared-library="libdemo.so.1">`,
    body,
    "</namespace>",
    "</repository>\n",
  ].join("\n");
}

/** A type's name, or else the element itself. */
const typeOf = (type: string): string => (type.startsWith("<") ? type : `<type name="${type}"/>`);

export function param(name: string, type: string, attributes = ""): string {
  return `<parameter name="${name}" ${attributes}>${typeOf(type)}</parameter>`;
}

export function returns(type: string, attributes = ""): string {
  return `<return-value ${attributes}>${typeOf(type)}</return-value>`;
}

export function property(name: string, type: string, attributes = 'writable="1"'): string {
  return `<property name="${name}" ${attributes}>${typeOf(type)}</property>`;
}

/** `parts` are parameters, a result, documentation, and attributes of the element. */
export function callable(tag: string, name: string, ...parts: string[]): string {
  const isParam = (part: string): boolean => part.startsWith("<parameter");
  const attributes = parts.filter((part) => !part.startsWith("<")).join(" ");
  const self = tag.endsWith("method")
    ? '<instance-parameter name="self"><type name="gpointer"/></instance-parameter>'
    : "";
  const others = parts.filter((part) => part.startsWith("<") && !isParam(part)).join("");
  const list = `<parameters>${self}${parts.filter(isParam).join("")}</parameters>`;
  return `<${tag} name="${name}" c:identifier="demo_${name}" ${attributes}>${others}${list}</${tag}>`;
}

export const func = (name: string, ...parts: string[]): string => callable("function", name, ...parts);
export const method = (name: string, ...parts: string[]): string => callable("method", name, ...parts);

export function objectClass(name: string, body = "", attributes = 'parent="GObject.Object"'): string {
  return `<class name="${name}" c:type="Demo${name}" glib:type-name="Demo${name}" ${attributes}>${body}</class>`;
}

/** Just enough of GLib, GObject and Gio for a fixture to stand on. */
export const BASE_GIRS: Readonly<Record<string, string>> = {
  "GLib-2.0.gir": gir("GLib-2.0", callable("callback", "DestroyNotify", param("data", "gpointer"))),
  "GObject-2.0.gir": gir(
    "GObject-2.0",
    `<class name="Object" glib:type-name="GObject"/>
     <class name="ParamSpec" glib:type-name="GParam" glib:fundamental="1" glib:ref-func="ref" glib:unref-func="unref"/>
     <class name="Binding" glib:type-name="GBinding" parent="Object"/>
     <bitfield name="BindingFlags"><member name="default" value="0"/></bitfield>
     <bitfield name="ParamFlags"><member name="readable" value="1"/></bitfield>`,
    ["GLib-2.0"],
  ),
  "Gio-2.0.gir": gir(
    "Gio-2.0",
    `<class name="Cancellable" glib:type-name="GCancellable" parent="GObject.Object"/>
     <interface name="AsyncResult" glib:type-name="GAsyncResult"/>
     ${callable("callback", "AsyncReadyCallback", param("res", "AsyncResult"), param("data", "gpointer", 'closure="1"'))}`,
    ["GObject-2.0"],
  ),
};

export const demoGir = (body: string): string => gir("Demo-1.0", body, ["Gio-2.0"]);

export function parse(text: string | Uint8Array): Namespace {
  return parseRepository(typeof text === "string" ? Buffer.from(text) : text, "Demo-1.0.gir");
}

/** The plan of the namespace Demo with this content. */
export function planOf(body: string, target?: string): NamespacePlan {
  const namespaces = [...Object.values(BASE_GIRS), demoGir(body)].map(parse);
  return [...analyse(namespaces, new Map(target ? [["Demo", target]] : []))].at(-1) as NamespacePlan;
}

export function symbolOf<Kind extends SymbolPlan["kind"]>(body: string, kind: Kind): SymbolPlan & { kind: Kind } {
  const { symbols, skipped } = planOf(body);
  const found = symbols.findLast((symbol) => symbol.kind === kind);
  if (!found) throw new Error(`No ${kind} is bound: ${JSON.stringify(skipped)}`);
  return found as SymbolPlan & { kind: Kind };
}

/** By symbol, why it is skipped. */
export function skipsOf(body: string, target?: string): Record<string, string> {
  return Object.fromEntries(planOf(body, target).skipped.map(({ symbol, reason }) => [symbol, reason]));
}

export function declarationsOf(body: string): string {
  const plan = planOf(body);
  return emitDeclarations(plan, [docLinksOf(plan)]).toString();
}

/** A project with the base files and these in its folder `gir`, and with a cache of its own. */
export function girProject(girs: Files, others: Files = {}): string {
  const inFolder = Object.entries({ ...BASE_GIRS, ...girs }).map(([name, text]) => [`gir/${name}`, text]);
  const project = tempProject({ ...Object.fromEntries(inFolder), ...others });
  vi.stubEnv("XDG_CACHE_HOME", join(project, "cache"));
  return project;
}

/** By name, the text of each file in a folder. */
export function contentsOf(folder: string): Record<string, string> {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}
